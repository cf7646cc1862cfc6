/* Listing, verifying and previewing an image of 16 zones. The input is all that follows them. */
#include "rom/rom_listing.h"
#include "rom/rom_preview.h"
#include "rom/rom_verify.h"

#include <stdlib.h>
#include <string.h>

enum {
    DIRECTORY = ROM_LEAST_ZONES * ROM_ZONE_BYTES,
    DIRECTORY_CRC_AT = 6,
    ENTRY_COUNT_AT = 8
};

/* Here and below the CRCs are mended, or hardly any input would get past them. */
static void mend_directory(uint8_t *directory, size_t size)
{
    if (size > ENTRY_COUNT_AT && size >= rom_directory_bytes(directory[ENTRY_COUNT_AT])) {
        hzd_put_le16(directory + DIRECTORY_CRC_AT, rom_directory_crc(directory));
    }
}

static void examine(rom_t *rom)
{
    bytes_t listing = {0};
    problem_t problem;

    for (rom_part_t *entry = rom->entries; entry < rom->entries + rom->entry_count; entry++) {
        raster_t picture = {0};

        if (entry->data != NULL) {
            entry->crc = rom_crc(entry->data, entry->size);
        }
        rom_preview_entry(rom, entry->name.text, &picture, &problem);
        raster_free(&picture);
    }
    rom->hzk16.size = 0; /* its CRC would take most of the time */
    rom_verify(rom, &problem);
    rom_append_listing(rom, &listing);
    bytes_free(&listing);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const bytes_t file = {.data = allocate(DIRECTORY + size, 1), .size = DIRECTORY + size};
    rom_t rom;
    problem_t problem;

    memcpy(file.data + DIRECTORY, data, size);
    mend_directory(file.data + DIRECTORY, size);
    if (rom_open(&rom, "rom", &file, &problem)) {
        examine(&rom);
    }
    free(file.data);
    return 0;
}
