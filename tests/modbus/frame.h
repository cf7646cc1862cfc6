/* Frames as the tests make and read them. */
#ifndef HZD_TESTS_FRAME_H
#define HZD_TESTS_FRAME_H

#include <hzd/modbus.h>

#define FRAME_ROOM 800

typedef struct {
    uint8_t bytes[FRAME_ROOM];
    size_t length;
} frame_t;

/* From "11 03 00 6B". */
frame_t frame_of(const char *hex);

/* The same, with the CRC added. */
frame_t sealed(const char *hex);

/* A request to write `count` registers from 0, each with its own number plus `base`. */
frame_t long_write(uint8_t address, unsigned count, unsigned base);

void add_byte(frame_t *frame, unsigned byte);
void add_word(frame_t *frame, unsigned word);
void add_crc(frame_t *frame);

/* Bit by bit, as the specification has it. */
uint16_t slow_crc(const uint8_t *bytes, size_t count);

/* Gives the frame to a server on the PC, then a silence. The reply is empty if there is none. */
frame_t reply_of(hzd_modbus_t *server, frame_t request);

#endif
