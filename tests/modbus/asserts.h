/* CMocka, and a comparison of frames. */
#ifndef HZD_TESTS_MODBUS_ASSERTS_H
#define HZD_TESTS_MODBUS_ASSERTS_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "frame.h"

#define assert_frame(actual, expected)                                                             \
    do {                                                                                           \
        const frame_t got = (actual);                                                              \
        const frame_t wanted = (expected);                                                         \
                                                                                                   \
        assert_int_equal(got.length, wanted.length);                                               \
        assert_memory_equal(got.bytes, wanted.bytes, wanted.length);                               \
    } while (0)

#define assert_silence(reply) assert_int_equal((reply).length, 0)

#endif
