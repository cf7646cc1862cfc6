#include "client.h"

#include <hzd/modbus.h>

#include <string.h>

enum {
    MOST_TRIES = 30000
};

client_t client;

int ask(const uint8_t *request, size_t length)
{
    uint8_t *frame = client.frame;

    frame[0] = client.address;
    memcpy(frame + 1, request, length);

    const uint16_t crc = hzd_modbus_crc(frame, (uint16_t)(length + 1));
    frame[length + 1] = (uint8_t)crc;
    frame[length + 2] = (uint8_t)(crc >> 8);

    const size_t replied = client.exchange(frame, length + 3);
    if (replied == 0 || frame[0] != client.address ||
        hzd_modbus_crc(frame, (uint16_t)replied) != 0) {
        return NO_ANSWER;
    }
    return frame[1] & 0x80 ? frame[2] : DONE;
}

int put_bytes(unsigned first, const void *bytes, size_t registers)
{
    uint8_t request[6 + PIECE_BYTES] = {16, (uint8_t)(first >> 8), (uint8_t)first,
                                        0,  (uint8_t)registers,    (uint8_t)(2 * registers)};

    memcpy(request + 6, bytes, 2 * registers);
    return ask(request, 6 + 2 * registers);
}

int put_words(unsigned first, const uint16_t *words, size_t count)
{
    uint8_t bytes[PIECE_BYTES];

    for (size_t index = 0; index < count; index++) {
        hzd_modbus_put(bytes, (uint8_t)index, words[index]);
    }
    return put_bytes(first, bytes, count);
}

int get(unsigned number)
{
    const uint8_t request[] = {3, (uint8_t)(number >> 8), (uint8_t)number, 0, 1};

    return ask(request, sizeof request) == DONE ? hzd_modbus_get(client.frame + 3, 0) : -1;
}

int stage_piece(const programme_t *programme, size_t offset)
{
    const size_t left = programme->size - offset;

    return put_bytes((unsigned)(1000 + offset / 2), programme->bytes + offset,
                     (left < PIECE_BYTES ? left + 1 : PIECE_BYTES) / 2);
}

int stage(const programme_t *programme)
{
    size_t offset = 0;

    for (int tries = 0; offset < programme->size; tries++) {
        const int answer = stage_piece(programme, offset);

        if (answer == DONE) {
            offset += PIECE_BYTES;
        } else if (answer != BUSY || tries > MOST_TRIES) {
            return answer;
        }
    }
    return DONE;
}

int commit(const programme_t *programme, keeping_t keeping)
{
    return PUT(50, keeping == TEMPORARY, programme->size,
               checksum_of(programme->bytes, programme->size));
}

int upload(const programme_t *programme, keeping_t keeping)
{
    const int answer = stage(programme);

    return answer == DONE ? commit(programme, keeping) : answer;
}

bool is_playing(const programme_t *programme)
{
    return get(13) == programme->size &&
           get(14) == (programme->size != 0 ? checksum_of(programme->bytes, programme->size) : 0);
}
