/* Telling what a user's file is by its content. */
#ifndef HZD_TOOL_ROM_SOURCE_H
#define HZD_TOOL_ROM_SOURCE_H

#include "rom/plan.h"

typedef struct {
    source_kind_t kind;
    bytes_t content;
} source_t;

/** Reads an item's file. Fails if one of its options is for another kind. Free `content` anyway. */
bool source_read(const rom_item_t *item, source_t *source, problem_t *problem);

#endif
