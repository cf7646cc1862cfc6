/* Big-endian numbers, as some picture files store them. */
#ifndef HZD_TOOL_FIELDS_H
#define HZD_TOOL_FIELDS_H

#include <stdint.h>

static inline uint16_t get_be16(const uint8_t *at)
{
    return (uint16_t)(at[0] << 8 | at[1]);
}

static inline uint32_t get_be32(const uint8_t *at)
{
    return (uint32_t)get_be16(at) << 16 | get_be16(at + 2);
}

#endif
