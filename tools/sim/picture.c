#include "picture.h"

#define FNV_OFFSET_BASIS 0x811C9DC5U
#define FNV_PRIME        0x01000193U

uint32_t picture_hash(const picture_t *picture)
{
    uint32_t hash = FNV_OFFSET_BASIS;

    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        hash = (hash ^ picture->pixels[i]) * FNV_PRIME;
    }
    return hash;
}
