/* Programmes as docs/formats.md lays them out, made without the library. */
#ifndef HZD_TESTS_PROGRAMME_H
#define HZD_TESTS_PROGRAMME_H

#include <hzd/effects.h>

enum {
    PROGRAMME_ROOM = 2048,
    PLAIN_PROGRAMME_BYTES = 30 /* A header, a zone and a message with no text. */
};

typedef struct {
    uint8_t bytes[PROGRAMME_ROOM]; /* Zero after the end. */
    uint16_t size;
} programme_t;

typedef struct {
    uint8_t content, entry, exit, flags, form;
    uint16_t step_ms, hold_ms, length;
} fields_t;

programme_t empty_programme(void);
void put_zone(programme_t *programme, hzd_rect_t area, uint8_t scale);
void put_message(programme_t *programme, fields_t fields, const void *data, size_t size);

/* UTF-8 that stands still at the left of the whole sign. */
programme_t still_text(const char *text);

/* Hanzi in GB2312 that scroll in and out. They are those from number `first` of level 1. */
programme_t running_hanzi(unsigned first, unsigned count, uint16_t step_ms);

uint16_t checksum_of(const uint8_t *bytes, size_t size);

#endif
