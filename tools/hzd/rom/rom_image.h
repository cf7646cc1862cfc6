/* Lays out the ROM image of docs/formats.md: an HZK16, the directory and the entries' data. */
#ifndef HZD_TOOL_ROM_IMAGE_H
#define HZD_TOOL_ROM_IMAGE_H

#include "base/bytes.h"

typedef enum {
    ROM_ENTRY_FONT = 1,
    ROM_ENTRY_LIBRARY_TABLE = 5
} rom_entry_type_t;

typedef struct {
    const char *name; /* 1 to 19 bytes */
    rom_entry_type_t type;
    bytes_t data;
} rom_entry_t;

/** Fills the empty `image`. `hzk16` has all 87 zones, and ends before the directory. */
void rom_image_encode(const bytes_t *hzk16, const rom_entry_t *entries, uint8_t count,
                      bytes_t *image);

#endif
