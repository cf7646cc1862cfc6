/* Walking a string in any memory. */
#include "text/decode.h"

#include <hzd_port.h>

static const uint8_t *in_ram(const hzd_string_t *text)
{
    return text->data.read == NULL ? (const uint8_t *)(uintptr_t)text->data.address : NULL;
}

static uint8_t byte_at(const hzd_string_t *text, uint8_t offset)
{
    uint8_t byte = 0;

    if (offset < text->limit && (text->data.read != NULL || text->data.address != 0)) {
        hzd_data_read(&text->data, offset, &byte, 1);
    }
    return byte;
}

static HZD_INLINE hzd_code_t take(hzd_string_t *text, const uint8_t *at)
{
    hzd_bytes_t bytes = {at, text->encoding};
    const hzd_code_t code = hzd_decode(&bytes);
    const uint8_t taken = (uint8_t)(bytes.at - at);

    text->data.address += taken;
    text->limit = (uint16_t)(text->limit - taken);
    return code;
}

/* For other memories, and near the limit: decodes a copy, which stops at the string's end. */
static HZD_NOINLINE hzd_code_t take_from_copy(hzd_string_t *text)
{
    uint8_t copy[HZD_LONGEST_SEQUENCE] = {byte_at(text, 0)};

    for (uint8_t i = 1; i < HZD_LONGEST_SEQUENCE && copy[0] >= 0x80 && copy[i - 1] != 0; i++) {
        copy[i] = byte_at(text, i);
    }
    return take(text, copy);
}

hzd_code_t hzd_next_code(hzd_string_t *text)
{
    hzd_code_t code;

    do {
        const uint8_t *at = in_ram(text);

        if (at != NULL && text->limit >= HZD_LONGEST_SEQUENCE) {
            code = take(text, at);
        } else {
            code = take_from_copy(text);
        }
    } while (code == HZD_CODE_NOTHING);
    return code;
}

void hzd_seek(hzd_string_t *text, uint16_t limit)
{
    text->data.address += text->limit;
    text->data.address -= limit;
    text->limit = limit;
}

bool hzd_skip_line(hzd_string_t *text)
{
    const hzd_reader_t read = text->data.read;
    const uint8_t *at = in_ram(text);
    hzd_address_t address = text->data.address;
    uint16_t left = text->limit;
    uint8_t byte = 0;

    /* A byte at a time, because any of them may be the last that can be read. */
    while (left != 0 && byte != '\n' && (at != NULL || read != NULL)) {
        if (at != NULL) {
            byte = *at++;
        } else {
            uint8_t copy;

            read(address++, &copy, 1);
            byte = copy;
        }
        if (byte == '\0') {
            break;
        }
        left--;
    }
    hzd_seek(text, left);
    return byte == '\n';
}
