#include "frame.h"

#include <stdlib.h>
#include <string.h>

frame_t frame_of(const char *hex)
{
    frame_t frame = {0};

    for (char *end; *hex != '\0'; hex = end) {
        add_byte(&frame, (unsigned)strtoul(hex, &end, 16));
    }
    return frame;
}

frame_t sealed(const char *hex)
{
    frame_t frame = frame_of(hex);

    add_crc(&frame);
    return frame;
}

frame_t long_write(uint8_t address, unsigned count, unsigned base)
{
    frame_t frame = {{address, 16, 0, 0}, 4};

    add_word(&frame, count);
    add_byte(&frame, 2 * count);
    for (unsigned i = 0; i < count; i++) {
        add_word(&frame, base + i);
    }
    add_crc(&frame);
    return frame;
}

void add_byte(frame_t *frame, unsigned byte)
{
    if (frame->length == FRAME_ROOM) {
        abort();
    }
    frame->bytes[frame->length++] = (uint8_t)byte;
}

void add_word(frame_t *frame, unsigned word)
{
    add_byte(frame, word >> 8);
    add_byte(frame, word);
}

void add_crc(frame_t *frame)
{
    const unsigned crc = slow_crc(frame->bytes, frame->length);

    add_byte(frame, crc);
    add_byte(frame, crc >> 8);
}

uint16_t slow_crc(const uint8_t *bytes, size_t count)
{
    unsigned crc = 0xFFFF;

    for (size_t i = 0; i < count; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++) {
            crc = crc & 1 ? crc >> 1 ^ 0xA001 : crc >> 1;
        }
    }
    return (uint16_t)crc;
}

frame_t reply_of(hzd_modbus_t *server, frame_t request)
{
    frame_t reply = {0};

    for (size_t i = 0; i < request.length; i++) {
        hzd_modbus_receive(server, request.bytes[i]);
    }
    reply.length = hzd_modbus_end_frame(server);
    memcpy(reply.bytes, hzd_modbus_reply(server), reply.length);
    return reply;
}
