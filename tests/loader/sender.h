/* What a PC would send, made without the library's code. */
#ifndef HZD_TESTS_SENDER_H
#define HZD_TESTS_SENDER_H

#include "../support/bitwise_crc.h"

typedef struct {
    uint8_t bytes[3 + 1024 + 2];
    size_t size;
} packet_t;

/* An XMODEM block of 128 or 1,024 bytes. */
packet_t block_of(uint8_t number, const uint8_t *bytes, size_t count);

/* Changes a ROM image in its HZK16 and in its first and last asset, and mends its CRCs. */
void make_small_update(uint8_t *image);

#endif
