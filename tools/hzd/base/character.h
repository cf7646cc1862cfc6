/* Characters as messages name them. */
#ifndef HZD_TOOL_CHARACTER_H
#define HZD_TOOL_CHARACTER_H

#include <stdint.h>

typedef struct {
    char text[24];
} character_name_t;

/** Gives "镕 (U+9555)" in UTF-8, or "U+000A" for a character that may not print. */
character_name_t character_name(uint32_t character);

#endif
