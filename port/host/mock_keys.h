/* The keys behind the host port: seven single keys, a 4x4 matrix without diodes, an encoder. */
#ifndef HZD_MOCK_KEYS_H
#define HZD_MOCK_KEYS_H

#include <stdint.h>

enum {
    MOCK_MATRIX_SIDE = 4
};

typedef struct {
    uint8_t single; /* Bit n for key n. */
    uint8_t
        matrix[MOCK_MATRIX_SIDE]; /* By row, bit n for column n; laid out as the KS0108 board. */
    uint8_t encoder;              /* A in bit 0, B in bit 1. */
} mock_keys_t;

/** Lets every key go, and gives the contacts for a test to close. */
mock_keys_t *mock_keys_release(void);

#endif
