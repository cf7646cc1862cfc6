#include <hzd/modbus.h>

/*
 * Eight shifts of the polynomial 0xA001 come to (mixed << 6) ^ (mixed << 7), and 0xC001 more if the
 * byte has odd parity. It is spelled in bytes because avr-gcc shifts a word in a loop.
 */
uint16_t hzd_modbus_crc(const void *bytes, uint16_t count)
{
    const uint8_t *next = bytes;
    uint8_t low = 0xFF;
    uint8_t high = 0xFF;

    while (count-- != 0) {
        const uint8_t mixed = (uint8_t)(low ^ *next++);
        uint8_t folded = (uint8_t)(mixed >> 1);

        folded ^= mixed;
        low = high;
        high = (uint8_t)(folded >> 1);
        if (mixed & 1) {
            low ^= 0x40;
        }
        if (folded & 1) {
            low ^= 0x80;
        }
        folded ^= (uint8_t)(high >> 1);
        folded ^= (uint8_t)(folded >> 4);
        if (folded & 1) {
            low ^= 0x01;
            high ^= 0xC0;
        }
    }
    return (uint16_t)((unsigned)high << 8 | low);
}
