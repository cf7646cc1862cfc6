#include "oracle.h"

static unsigned word_at(const frame_t *frame, size_t at)
{
    return frame->bytes[at] * 256U + frame->bytes[at + 1];
}

static bool in_bank(unsigned first, unsigned count)
{
    return first + count <= (first >= BANK_MIRROR ? 0x10000U : BANK_REGISTERS);
}

/* These add the reply's data and give 0, or give an exception code. */

static unsigned due_read(const bank_t *bank, const frame_t *request, frame_t *reply)
{
    const unsigned first = word_at(request, 2);
    const unsigned count = word_at(request, 4);

    if (request->length != 8 || count < 1 || count > 125) {
        return 3;
    }
    if (!in_bank(first, count)) {
        return 2;
    }
    add_byte(reply, 2 * count);
    for (unsigned i = first; i < first + count; i++) {
        const unsigned place = i % BANK_REGISTERS;

        add_word(reply, request->bytes[1] == 3 ? bank->holding[place] : place + BANK_INPUT_OFFSET);
    }
    return 0;
}

static unsigned due_write(bank_t *bank, const frame_t *request, frame_t *reply)
{
    const bool many = request->bytes[1] == 16;
    const unsigned first = word_at(request, 2);
    const unsigned count = many ? word_at(request, 4) : 1;
    const size_t values_at = many ? 7 : 4;

    if (count == 0 || request->length != values_at + 2 * (size_t)count + 2 ||
        (many && request->bytes[6] != 2 * count)) {
        return 3;
    }
    if (!in_bank(first, count)) {
        return 2;
    }
    for (size_t i = 0; i < count; i++) {
        if (word_at(request, values_at + 2 * i) == BANK_REFUSED_VALUE) {
            return 3;
        }
    }
    if (word_at(request, values_at) - BANK_FAILING_VALUE < 2) {
        return word_at(request, values_at) == BANK_FAILING_VALUE ? 4 : 6;
    }
    for (size_t i = 0; i < count; i++) {
        bank->holding[(first + i) % BANK_REGISTERS] = (uint16_t)word_at(request, values_at + 2 * i);
    }
    bank->writes++;
    add_word(reply, first);
    add_word(reply, word_at(request, 4));
    return 0;
}

static unsigned due_identity(const frame_t *request, frame_t *reply)
{
    if (request->length != 4) {
        return 3;
    }
    add_byte(reply, sizeof BANK_IDENTITY - 1);
    for (const char *next = BANK_IDENTITY; *next != '\0'; next++) {
        add_byte(reply, (uint8_t)*next);
    }
    return 0;
}

frame_t due_reply(bank_t *bank, const frame_t *request)
{
    const frame_t silence = {0};
    const uint8_t address = request->bytes[0];
    const uint8_t function = request->bytes[1];
    const size_t length = request->length;

    if (length < 4 || length > 256 || (address != BANK_ADDRESS && address != 0) || function > 127 ||
        slow_crc(request->bytes, length - 2) !=
            request->bytes[length - 2] + 256 * request->bytes[length - 1]) {
        return silence;
    }
    frame_t reply = {{address, function}, 2};
    const unsigned code = function == 3 || function == 4    ? due_read(bank, request, &reply)
                          : function == 6 || function == 16 ? due_write(bank, request, &reply)
                          : function == 17                  ? due_identity(request, &reply)
                                                            : 1;
    if (code != 0) {
        reply.bytes[1] += 128;
        add_byte(&reply, code);
    }
    add_crc(&reply);
    return address == 0 ? silence : reply;
}
