/* Reads two settings, then changes every byte of each. */
#include <hzd/settings.h>

#include <avr/interrupt.h>

int32_t found[2];
uint8_t read_statuses[2];
uint8_t write_statuses[2];

int main(void)
{
    const hzd_settings_t settings = {0x1000 - HZD_SETTINGS_BYTES(2), HZD_SETTINGS_BYTES(2)};

    sei();
    OCDR = 1;
    for (uint8_t key = 0; key < 2; key++) {
        read_statuses[key] = (uint8_t)hzd_settings_get(&settings, key, &found[key]);
    }
    for (uint8_t key = 0; key < 2; key++) {
        write_statuses[key] = (uint8_t)hzd_settings_set(&settings, key, found[key] - 0x01010101L);
    }
    OCDR = 0;
    return 0;
}
