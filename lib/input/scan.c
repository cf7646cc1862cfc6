/* Reads the board's single keys and its matrix as one keypad. */
#include <hzd/keypad.h>
#include <hzd_port.h>

static hzd_key_t join(hzd_key_t found, hzd_key_t key)
{
    if (key == HZD_KEY_NONE || key == found) {
        return found;
    }
    return found == HZD_KEY_NONE ? key : HZD_KEY_SEVERAL;
}

/* A ghost key needs three real ones, so it only ever shows as part of HZD_KEY_SEVERAL. */
hzd_key_t hzd_keypad_scan(void)
{
    const uint8_t rows = hzd_port_matrix_rows();
    hzd_key_t found = HZD_KEY_NONE;

    for (uint8_t down = hzd_port_single_keys(), key = 0; down != 0; down >>= 1, key++) {
        if (down & 1) {
            found = join(found, key);
        }
    }
    for (uint8_t row = 0; row < rows; row++) {
        for (uint8_t down = hzd_port_matrix_read(row), column = 0; down != 0;
             down >>= 1, column++) {
            if (down & 1) {
                found = join(found, hzd_port_matrix_key(row, column));
            }
        }
    }
    return found;
}

void hzd_keypad_init(hzd_keypad_t *keypad)
{
    hzd_port_keys_init();
    hzd_keypad_reset(keypad);
}

hzd_key_t hzd_keypad_poll(hzd_keypad_t *keypad, uint16_t now_ms)
{
    return hzd_keypad_feed(keypad, hzd_keypad_scan(), now_ms);
}
