#include "effects/fields.h"

#include <hzd/number.h>
#include <hzd_port.h>

#include <string.h>

enum {
    DAYS_IN_WEEK = 7,
    DAY_NAME_LETTERS = 3
};

static const uint8_t day_names[] HZD_TABLE = "SunMonTueWedThuFriSat";

/* 日一二三四五六, by hzd_encoding_t. */
static const uint16_t day_hanzi[2][DAYS_IN_WEEK] HZD_TABLE = {
    {0x65E5, 0x4E00, 0x4E8C, 0x4E09, 0x56DB, 0x4E94, 0x516D},
    {0xC8D5, 0xD2BB, 0xB6FE, 0xC8FD, 0xCBC4, 0xCEE5, 0xC1F9},
};

static uint8_t weekday_of(const hzd_datetime_t *time)
{
    return time->weekday % DAYS_IN_WEEK;
}

static void write_pair(char *text, uint8_t value)
{
    text[0] = (char)('0' + value / 10 % 10);
    text[1] = (char)('0' + value % 10);
}

/* False if the letter is not a field of the time. */
static bool write_time(char *text, hzd_code_t letter, const hzd_datetime_t *time)
{
    switch (letter) {
    case 'Y':
        write_pair(text, (uint8_t)(time->year / 100));
        write_pair(text + 2, (uint8_t)(time->year % 100));
        break;
    case 'y':
        write_pair(text, (uint8_t)(time->year % 100));
        break;
    case 'm':
        write_pair(text, time->month);
        break;
    case 'd':
        write_pair(text, time->day);
        break;
    case 'H':
        write_pair(text, time->hour);
        break;
    case 'I':
        write_pair(text, (uint8_t)((uint8_t)(time->hour + 11) % 12 + 1));
        break;
    case 'M':
        write_pair(text, time->minute);
        break;
    case 'S':
        write_pair(text, time->second);
        break;
    case 'p':
        text[0] = time->hour < 12 ? 'A' : 'P';
        text[1] = 'M';
        break;
    case 'a':
        for (uint8_t i = 0; i < DAY_NAME_LETTERS; i++) {
            text[i] =
                (char)hzd_port_table_byte(&day_names[weekday_of(time) * DAY_NAME_LETTERS + i]);
        }
        break;
    case 'w':
        text[0] = text[1] = '-'; /* As wide as the hanzi of a time that is set. */
        break;
    default:
        return false;
    }
    if (!hzd_datetime_is_set(time)) {
        memset(text, '-', strlen(text));
    }
    return true;
}

/* False if the letter is not a field of one cell. */
static bool fill_single(hzd_cell_t *cell, hzd_code_t letter, const hzd_datetime_t *time,
                        uint8_t encoding)
{
    if (letter == 'w' && hzd_datetime_is_set(time)) {
        letter = hzd_port_table_word(&day_hanzi[encoding != HZD_UTF8][weekday_of(time)]);
    } else if (letter == '^') {
        cell->kind = HZD_CELL_ARROW;
    } else if (letter == ':') {
        cell->kind = time->second % 2 != 0 ? HZD_CELL_GAP : HZD_CELL_GLYPH;
    } else if (letter != '%') {
        return false;
    }
    cell->code = letter;
    return true;
}

uint8_t hzd_fill_field(hzd_cell_t *cell, hzd_code_t letter, const hzd_live_t *live,
                       uint8_t encoding)
{
    char text[HZD_NUMBER_BYTES] = {0};

    if (fill_single(cell, letter, &live->time, encoding)) {
        return HZD_FIELD_ENDS;
    }
    if (letter == 'f' || letter == 'b') {
        hzd_format_number(text, live->floor, 0);
        if (letter == 'b' && live->floor < 0) {
            text[0] = 'B';
        }
    } else if (letter == 'l') {
        hzd_format_number(text, live->level, 0);
    } else if (!write_time(text, letter, &live->time)) {
        return HZD_FIELD_UNKNOWN;
    }
    /* A number may have shrunk since a page began in the middle of it. */
    const uint8_t last = (uint8_t)(strlen(text) - 1);
    cell->code = (uint8_t)text[cell->part < last ? cell->part : last];
    return cell->part < last ? HZD_FIELD_GOES_ON : HZD_FIELD_ENDS;
}

/* Field by field, because padding may differ. */
bool hzd_same_live(const hzd_live_t *a, const hzd_live_t *b)
{
    return a->time.second == b->time.second && a->time.minute == b->time.minute &&
           a->time.hour == b->time.hour && a->time.day == b->time.day &&
           a->time.month == b->time.month && a->time.year == b->time.year &&
           weekday_of(&a->time) == weekday_of(&b->time) && a->floor == b->floor &&
           a->arrow == b->arrow && a->level == b->level;
}
