/* The CRC of docs/formats.md and of XMODEM, worked a bit at a time and without the library. */
#ifndef HZD_TESTS_BITWISE_CRC_H
#define HZD_TESTS_BITWISE_CRC_H

#include <stddef.h>
#include <stdint.h>

static inline uint16_t bitwise_crc(uint16_t crc, const uint8_t *bytes, size_t count)
{
    for (size_t bit = 0; bit < count * 8; bit++) {
        const int top = (crc >> 15) ^ (bytes[bit / 8] >> (7 - bit % 8) & 1);

        crc = (uint16_t)(crc << 1 ^ (top ? 0x1021 : 0));
    }
    return crc;
}

#endif
