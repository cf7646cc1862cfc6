#include <hzd/modbus.h>

/* Eight shifts of the polynomial 0xA001 come to the byte times 0xC0, and 0xC001 for odd parity. */
uint16_t hzd_modbus_crc(const void *bytes, uint16_t count)
{
    const uint8_t *next = bytes;
    uint8_t low = 0xFF;
    uint8_t high = 0xFF;

    while (count-- != 0) {
        const uint8_t mixed = (uint8_t)(low ^ *next++);
        const uint16_t product = (uint16_t)(mixed * 0x40U);
        const uint16_t spread = (uint16_t)(product ^ (product << 1));
        uint8_t parity = (uint8_t)(mixed ^ (uint8_t)(mixed << 4 | mixed >> 4));

        parity ^= (uint8_t)(parity >> 2);
        parity ^= (uint8_t)(parity >> 1);
        low = (uint8_t)(high ^ (uint8_t)spread);
        high = (uint8_t)(spread >> 8);
        if (parity & 1) {
            low ^= 0x01;
            high ^= 0xC0;
        }
    }
    return (uint16_t)((unsigned)high << 8 | low);
}
