#include "mock_keys.h"

#include <hzd/key.h>
#include <hzd_port.h>

static mock_keys_t keys;

mock_keys_t *mock_keys_release(void)
{
    keys = (mock_keys_t){.encoder = 3};
    return &keys;
}

void hzd_port_keys_init(void)
{
}

uint8_t hzd_port_single_keys(void)
{
    return keys.single;
}

uint8_t hzd_port_matrix_rows(void)
{
    return MOCK_MATRIX_SIDE;
}

/* With no diodes, a low column pulls down each row that it is joined to, and so on. */
uint8_t hzd_port_matrix_read(uint8_t row)
{
    uint8_t low = keys.matrix[row];

    for (int pass = 0; pass < MOCK_MATRIX_SIDE; pass++) {
        for (int other = 0; other < MOCK_MATRIX_SIDE; other++) {
            if (keys.matrix[other] & low) {
                low |= keys.matrix[other];
            }
        }
    }
    return low;
}

uint8_t hzd_port_matrix_key(uint8_t row, uint8_t column)
{
    static const hzd_key_t caps[MOCK_MATRIX_SIDE][MOCK_MATRIX_SIDE] = {
        {'1', '2', '3', HZD_KEY_UP},
        {'4', '5', '6', HZD_KEY_DOWN},
        {'7', '8', '9', HZD_KEY_PAGE},
        {HZD_KEY_BACK, '0', '.', HZD_KEY_ENTER},
    };

    return caps[row][column];
}

void hzd_port_encoder_init(void)
{
}

uint8_t hzd_port_encoder_levels(void)
{
    return keys.encoder;
}
