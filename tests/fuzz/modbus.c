/*
 * A server hears frames, and must do just what the oracle does. Each frame follows a byte of flags
 * and a byte of length.
 */
#include "oracle.h"

#include <stdlib.h>
#include <string.h>

enum {
    ADD_CRC = 1,
    SPOIL = 2,
    LONGER_BY_256 = 4
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    bank_t bank = {0};
    bank_t due_bank = {0};
    const hzd_modbus_registers_t registers = bank_registers(&bank);
    hzd_modbus_t server;

    hzd_modbus_init(&server, BANK_ADDRESS, &registers);
    for (size_t at = 0; at + 2 <= size;) {
        const uint8_t flags = data[at++];
        const size_t length = data[at++] + (flags & LONGER_BY_256 ? 256U : 0U);
        frame_t request = {0};
        frame_t due = {0};

        /* Padding lets a short input make a long frame. */
        while (request.length < length) {
            add_byte(&request, at < size ? data[at++] : 0);
        }
        if (flags & ADD_CRC) {
            add_crc(&request);
        }
        if (flags & SPOIL) {
            hzd_modbus_spoil(&server);
        } else {
            due = due_reply(&due_bank, &request);
        }
        const frame_t reply = reply_of(&server, request);

        if (reply.length != due.length || memcmp(reply.bytes, due.bytes, due.length) != 0 ||
            memcmp(&bank, &due_bank, sizeof bank) != 0) {
            abort();
        }
    }
    return 0;
}
