#include "sender.h"

#include <string.h>

packet_t block_of(uint8_t number, const uint8_t *bytes, size_t count)
{
    const uint16_t crc = bitwise_crc(0, bytes, count);
    packet_t block = {{count == 128 ? 0x01 : 0x02, number, (uint8_t)~number}, count + 5};

    memcpy(block.bytes + 3, bytes, count);
    block.bytes[count + 3] = (uint8_t)(crc >> 8);
    block.bytes[count + 4] = (uint8_t)crc;
    return block;
}

static size_t field(const uint8_t *at)
{
    return (size_t)(at[0] | at[1] << 8 | at[2] << 16);
}

static void put_crc(uint8_t *at, uint16_t crc)
{
    at[0] = (uint8_t)crc;
    at[1] = (uint8_t)(crc >> 8);
}

static void change_asset(uint8_t *image, uint8_t *entry)
{
    uint8_t *data = image + field(entry + 24);
    const size_t size = field(entry + 28);

    data[size - 1] ^= 0x18;
    put_crc(entry + 22, bitwise_crc(0xFFFF, data, size));
}

void make_small_update(uint8_t *image)
{
    uint8_t *directory = image + 0x42000;
    const size_t entries = directory[8];

    image[0xB040] ^= 0x80;
    image[0x274A0] ^= 0x80;
    put_crc(directory + 10, bitwise_crc(0xFFFF, image, field(directory + 12)));
    change_asset(image, directory + 16);
    change_asset(image, directory + 16 + 32 * (entries - 1));
    put_crc(directory + 6,
            bitwise_crc(bitwise_crc(0xFFFF, directory, 6), directory + 8, 8 + 32 * entries));
}
