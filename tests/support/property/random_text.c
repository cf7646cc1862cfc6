#include "property/random_text.h"

#include <string.h>

#include "property/dice.h"

static const char *const ascii[] = {"A", "i", "W", "25", "-12.5", "MPa",  "valve", " ",
                                    " ", "(", ")", ",",  "\n",    "\r\n", "\t",    "\x7F"};
static const char *const utf8[] = {"中", "温度", "井口压力", "啊", "齄", "，", "。",
                                   "（", "）",   "：",       "℃",  "·",  "é",  "α"};
static const char *const odd_utf8[] = {"\xB0", "\xE4\xB8",     "\xF0\xA0\x80\x80", "\xC0\x80",
                                       "镕",   "\xEF\xBB\xBF", "\xED\xA0\x80",     "\xFF"};
static const char *const gb2312[] = {"\xD6\xD0", "\xCE\xC2\xB6\xC8", "\xB0\xA1", "\xF7\xFE",
                                     "\xCC\xC6", "\xA3\xAC",         "\xA1\xA3", "\xA3\xA8",
                                     "\xA3\xA9", "\xA1\xA1"};
static const char *const odd_gb2312[] = {"\xD6",     "\xE9\x46", "\xAA\xA1", "\xD7\xFA",
                                         "\xFE\xFE", "\x80",     "\xFF"};

static const char *random_piece(noise_t *dice, bool is_utf8)
{
    if (one_in(dice, 10)) {
        return is_utf8 ? ANY_OF(dice, odd_utf8) : ANY_OF(dice, odd_gb2312);
    }
    if (one_in(dice, 2)) {
        return is_utf8 ? ANY_OF(dice, utf8) : ANY_OF(dice, gb2312);
    }
    return ANY_OF(dice, ascii);
}

void random_text(noise_t *dice, operation_t *op)
{
    size_t used = 0;

    for (int pieces = between(dice, 0, one_in(dice, 6) ? 30 : 7); pieces > 0; pieces--) {
        const char *piece = random_piece(dice, op->encoding == HZD_UTF8);
        const size_t length = strlen(piece);

        if (used + length < OPERATION_BYTES) {
            memcpy(op->bytes + used, piece, length + 1);
            used += length;
        }
    }
}
