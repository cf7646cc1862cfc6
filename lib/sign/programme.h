/* The format of a sign's programme, shared with the tool that makes one. See docs/formats.md. */
#ifndef HZD_PROGRAMME_H
#define HZD_PROGRAMME_H

#include <hzd/effects.h>

#include "sign/register_map.h"

#define HZD_PROGRAMME_MAGIC "HZDP"

enum {
    HZD_PROGRAMME_VERSION = 1,

    HZD_PROGRAMME_VERSION_AT = 4,
    HZD_PROGRAMME_SIZE_AT = 6,
    HZD_PROGRAMME_HEADER_BYTES = 8,

    /* The first byte of a record. */
    HZD_RECORD_ZONE = 1,
    HZD_RECORD_MESSAGE = 2,

    HZD_ZONE_SCALE_AT = 1,
    HZD_ZONE_X_AT = 2,
    HZD_ZONE_Y_AT = 4,
    HZD_ZONE_WIDTH_AT = 6,
    HZD_ZONE_HEIGHT_AT = 8,
    HZD_ZONE_BYTES = 10,

    HZD_MESSAGE_CONTENT_AT = 1,
    HZD_MESSAGE_ENTRY_AT = 2,
    HZD_MESSAGE_EXIT_AT = 3,
    HZD_MESSAGE_FLAGS_AT = 4,
    HZD_MESSAGE_FORM_AT = 5, /* A text's encoding, or a bitmap's height. */
    HZD_MESSAGE_STEP_AT = 6,
    HZD_MESSAGE_HOLD_AT = 8,
    HZD_MESSAGE_LENGTH_AT = 10, /* A text's bytes, or a bitmap's width. */
    HZD_MESSAGE_BYTES = 12,

    HZD_MESSAGE_KNOWN_FLAGS =
        HZD_ALIGN_CENTRE | HZD_ALIGN_RIGHT | HZD_BOLD | HZD_UNDERLINE | HZD_MESSAGE_INVERSE
};

/*
 * Writing. `bytes` is a whole programme after every call, and the caller sees to the room: a zone
 * takes HZD_ZONE_BYTES more, and a message hzd_programme_message_size().
 */
void hzd_programme_begin(uint8_t *bytes);
uint16_t hzd_programme_size(const uint8_t *bytes);
/* A width or height of 0 reaches the sign's edge. */
void hzd_programme_add_zone(uint8_t *bytes, hzd_rect_t area, uint8_t scale);
/* Text ends at its zero byte or its limit. A bitmap is of one bit a pixel, and 1 to 255 high. */
uint32_t hzd_programme_message_size(const hzd_message_t *message);
void hzd_programme_add_message(uint8_t *bytes, const hzd_message_t *message);
/* Lengthens the text of the last message, whose record is at `record_at`, by one byte. */
void hzd_programme_add_byte(uint8_t *bytes, uint16_t record_at, uint8_t byte);

uint16_t hzd_programme_checksum(const uint8_t *bytes, uint16_t size);

/* Whether a sign of this size can play these bytes, whatever they are. */
hzd_sign_result_t hzd_programme_check(const uint8_t *bytes, uint16_t size, int16_t width,
                                      int16_t height);

/* Reading, from a programme that has passed the check. */
uint32_t hzd_record_size(const uint8_t *record);
hzd_rect_t hzd_record_area(const uint8_t *record, int16_t width, int16_t height);
/* `data` is where the bytes after the record's HZD_MESSAGE_BYTES are. */
void hzd_record_message(const uint8_t *record, hzd_data_t data, hzd_message_t *message);

#endif
