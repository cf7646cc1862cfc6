/* Finds the parts of a ROM image or of a chip's dump, trusting nothing in it. */
#ifndef HZD_TOOL_ROM_READER_H
#define HZD_TOOL_ROM_READER_H

#include "base/bytes.h"
#include "rom/layout.h"

enum {
    ROM_FILE_LIMIT_BYTES = 4 * ROM_CHIP_LIMIT_BYTES
};

/** The HZK16 or an entry, as the directory records it. */
typedef struct {
    rom_name_t name; /* fit to be printed */
    uint8_t type;
    uint16_t crc;
    size_t address;
    size_t size;
    const uint8_t *data; /* NULL if the file ends before the part does */
} rom_part_t;

typedef struct {
    const char *path;
    bool is_bare; /* an HZK16 with no directory, and so with no CRC */
    int zones;
    size_t directory;
    rom_part_t hzk16;
    rom_part_t entries[ROM_ENTRY_LIMIT];
    size_t entry_count;
} rom_t;

/** Needs a sound directory or a bare HZK16; the parts are not checked. `file` must outlive `rom`.
 */
bool rom_open(rom_t *rom, const char *path, const bytes_t *file, problem_t *problem);

/** Gives NULL if there is no such entry. */
const rom_part_t *rom_find(const rom_t *rom, const char *name);

#endif
