#include "rom/rom_image.h"

#include "base/gb2312.h"
#include "rom/crc16.h"
#include "rom/rom_format.h"

#include <string.h>

enum {
    ERASED = 0xFF,
    /* The Unicode map needs this, and it gives each entry sectors of its own in an AT29C040A. */
    DATA_ALIGNMENT = 256
};

static uint16_t continue_crc(uint16_t crc, const uint8_t *data, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        crc = hzd_crc16_step(crc, data[i]);
    }
    return crc;
}

static uint16_t crc_of(const bytes_t *bytes)
{
    return continue_crc(HZD_CRC16_START, bytes->data, bytes->size);
}

static size_t directory_bytes(uint8_t entry_count)
{
    return HZD_DIRECTORY_HEADER_BYTES + (size_t)entry_count * HZD_ENTRY_BYTES;
}

static void add_entry(bytes_t *image, uint8_t index, const rom_entry_t *entry)
{
    bytes_grow(image, (DATA_ALIGNMENT - image->size % DATA_ALIGNMENT) % DATA_ALIGNMENT, ERASED);

    uint8_t *record = image->data + HZD_ROM_DEFAULT_DIRECTORY + directory_bytes(index);
    memcpy(record, entry->name, strnlen(entry->name, HZD_ENTRY_NAME_BYTES - 1));
    record[HZD_ENTRY_TYPE_AT] = (uint8_t)entry->type;
    put_le16(record + HZD_ENTRY_CRC_AT, crc_of(&entry->data));
    put_le32(record + HZD_ENTRY_ADDRESS_AT, (uint32_t)image->size);
    put_le32(record + HZD_ENTRY_SIZE_AT, (uint32_t)entry->data.size);

    bytes_append(image, entry->data.data, entry->data.size);
}

static void complete_directory(uint8_t *directory, const bytes_t *hzk16, uint8_t count)
{
    memcpy(directory, HZD_ROM_MAGIC, sizeof HZD_ROM_MAGIC - 1);
    directory[HZD_DIRECTORY_VERSION_AT] = HZD_ROM_VERSION;
    directory[HZD_DIRECTORY_ZONES_AT] = GB2312_ZONES;
    directory[HZD_DIRECTORY_COUNT_AT] = count;
    put_le16(directory + HZD_DIRECTORY_FONT_CRC_AT, crc_of(hzk16));
    put_le32(directory + HZD_DIRECTORY_FONT_SIZE_AT, (uint32_t)hzk16->size);

    uint16_t crc = continue_crc(HZD_CRC16_START, directory, HZD_DIRECTORY_CRC_AT);
    crc = continue_crc(crc, directory + HZD_DIRECTORY_COUNT_AT,
                       directory_bytes(count) - HZD_DIRECTORY_COUNT_AT);
    put_le16(directory + HZD_DIRECTORY_CRC_AT, crc);
}

void rom_image_encode(const bytes_t *hzk16, const rom_entry_t *entries, uint8_t count,
                      bytes_t *image)
{
    bytes_append(image, hzk16->data, hzk16->size);
    bytes_grow(image, HZD_ROM_DEFAULT_DIRECTORY - hzk16->size, ERASED);
    bytes_grow(image, directory_bytes(count), 0);
    for (uint8_t i = 0; i < count; i++) {
        add_entry(image, i, &entries[i]);
    }
    complete_directory(image->data + HZD_ROM_DEFAULT_DIRECTORY, hzk16, count);
}
