#include "programme.h"

#include "../support/bitwise_crc.h"

#include <string.h>

static void put_byte(programme_t *programme, unsigned byte)
{
    programme->bytes[programme->size++] = (uint8_t)byte;
    programme->bytes[6] = (uint8_t)programme->size;
    programme->bytes[7] = (uint8_t)(programme->size >> 8);
}

static void put_word(programme_t *programme, uint16_t word)
{
    put_byte(programme, word);
    put_byte(programme, word / 256U);
}

programme_t empty_programme(void)
{
    return (programme_t){{'H', 'Z', 'D', 'P', 1, 0, 8, 0}, 8};
}

void put_zone(programme_t *programme, hzd_rect_t area, uint8_t scale)
{
    put_byte(programme, 1);
    put_byte(programme, scale);
    put_word(programme, (uint16_t)area.x);
    put_word(programme, (uint16_t)area.y);
    put_word(programme, (uint16_t)area.width);
    put_word(programme, (uint16_t)area.height);
}

void put_message(programme_t *programme, fields_t fields, const void *data, size_t size)
{
    put_byte(programme, 2);
    put_byte(programme, fields.content);
    put_byte(programme, fields.entry);
    put_byte(programme, fields.exit);
    put_byte(programme, fields.flags);
    put_byte(programme, fields.form);
    put_word(programme, fields.step_ms);
    put_word(programme, fields.hold_ms);
    put_word(programme, fields.length);
    for (size_t at = 0; at < size; at++) {
        put_byte(programme, ((const uint8_t *)data)[at]);
    }
}

static programme_t one_text(fields_t fields, const void *text)
{
    programme_t programme = empty_programme();

    put_zone(&programme, hzd_area(0, 0, 0, 0), 0);
    put_message(&programme, fields, text, fields.length);
    return programme;
}

programme_t still_text(const char *text)
{
    return one_text((fields_t){.hold_ms = 0xFFFF, .length = (uint16_t)strlen(text)}, text);
}

programme_t running_hanzi(unsigned first, unsigned count, uint16_t step_ms)
{
    uint8_t text[PROGRAMME_ROOM] = {0};
    uint8_t *to = text;

    for (unsigned number = first; number < first + count; number++) {
        *to++ = (uint8_t)(0xB0 + number / 94);
        *to++ = (uint8_t)(0xA1 + number % 94);
    }
    return one_text((fields_t){.entry = HZD_EFFECT_SCROLL_LEFT,
                               .exit = HZD_EFFECT_SCROLL_LEFT,
                               .form = HZD_GB2312,
                               .step_ms = step_ms,
                               .length = (uint16_t)(2 * count)},
                    text);
}

uint16_t checksum_of(const uint8_t *bytes, size_t size)
{
    return bitwise_crc(0xFFFF, bytes, size);
}
