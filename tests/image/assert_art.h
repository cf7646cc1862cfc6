#ifndef HZD_TESTS_IMAGE_ASSERT_ART_H
#define HZD_TESTS_IMAGE_ASSERT_ART_H

#include "image/raster.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

/** Frees the raster. */
static inline void assert_art(raster_t raster, const char *expected)
{
    bytes_t art = {0};

    raster_append_art(&raster, &art);
    bytes_grow(&art, 1, 0);
    assert_string_equal((const char *)art.data, expected);
    bytes_free(&art);
    raster_free(&raster);
}

#endif
