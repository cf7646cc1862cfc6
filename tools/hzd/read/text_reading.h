/* Bytes read in one stated encoding, as far as they go. text_file.c chooses among readings. */
#ifndef HZD_TOOL_TEXT_READING_H
#define HZD_TOOL_TEXT_READING_H

#include "read/text_file.h"

typedef struct {
    text_t text; /* what came before the first bad byte; to be freed in any case */
    bool is_whole;
    size_t good_bytes;
} reading_t;

/** A zero character counts as bad. */
reading_t text_reading(text_encoding_t encoding, const uint8_t *data, size_t size);

/** All that is UTF-8 among the bytes, as it stands. The others are counted. */
reading_t text_salvage_utf8(const uint8_t *data, size_t size, size_t *bad_bytes);

/** Gives TEXT_DETECT if the bytes start with no byte-order mark. */
text_encoding_t text_marked_encoding(const uint8_t *data, size_t size);

const char *text_encoding_name(text_encoding_t encoding);

#endif
