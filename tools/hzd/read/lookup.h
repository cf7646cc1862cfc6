/* The outcome of asking a font for a glyph. */
#ifndef HZD_TOOL_LOOKUP_H
#define HZD_TOOL_LOOKUP_H

typedef enum {
    LOOKUP_FOUND,
    LOOKUP_MISSING,
    LOOKUP_DAMAGED
} lookup_t;

#endif
