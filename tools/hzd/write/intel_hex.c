#include "write/intel_hex.h"

enum {
    RECORD_BYTES = 16,
    SEGMENT_BYTES = 0x10000
};

typedef enum {
    RECORD_DATA = 0,
    RECORD_END = 1,
    RECORD_UPPER_ADDRESS = 4
} record_type_t;

/* Gives their sum. */
static unsigned append_digits(bytes_t *file, const uint8_t *data, size_t size)
{
    unsigned sum = 0;

    for (size_t i = 0; i < size; i++) {
        bytes_print_hex(file, data[i]);
        sum += data[i];
    }
    return sum;
}

static void append_record(bytes_t *file, record_type_t type, uint16_t address, const uint8_t *data,
                          size_t size)
{
    const uint8_t head[] = {(uint8_t)size, (uint8_t)(address >> 8), (uint8_t)address,
                            (uint8_t)type};

    bytes_append(file, ":", 1);
    unsigned sum = append_digits(file, head, sizeof head);
    sum += append_digits(file, data, size);
    bytes_print_hex(file, (uint8_t)-sum);
    bytes_append(file, "\n", 1);
}

void intel_hex_append(bytes_t *file, const uint8_t *data, size_t size)
{
    for (size_t at = 0; at < size; at += RECORD_BYTES) {
        if (at > 0 && at % SEGMENT_BYTES == 0) {
            const uint8_t upper[] = {(uint8_t)(at >> 24), (uint8_t)(at >> 16)};

            append_record(file, RECORD_UPPER_ADDRESS, 0, upper, sizeof upper);
        }
        append_record(file, RECORD_DATA, (uint16_t)at, data + at,
                      size - at < RECORD_BYTES ? size - at : RECORD_BYTES);
    }
    append_record(file, RECORD_END, 0, NULL, 0);
}
