/* What the unit tests add to the rig. */
#ifndef HZD_TESTS_UNIT_SUPPORT_H
#define HZD_TESTS_UNIT_SUPPORT_H

#include "rig.h"

#define SCREEN (&rig.screen)
#define LCD    (&rig.bus->board.lcd)
#define SRAM   (&rig.bus->board.sram)
#define ROM    (&rig.bus->board.rom)

/* Draws what assert_picture() would accept. */
#define paint_picture(...) paint_rows((const char *const[]){__VA_ARGS__, NULL})

static inline void paint_rows(const char *const *rows)
{
    for (int16_t y = 0; rows[y] != NULL; y++) {
        for (int16_t x = 0; rows[y][x] != '\0'; x++) {
            hzd_pixel(SCREEN, x, y, (hzd_colour_t)(rows[y][x] == '.' ? 0 : rows[y][x] - '0'));
        }
    }
}

#define assert_sends_nothing(call)                                                                 \
    do {                                                                                           \
        const uint64_t writes_before = LCD->writes;                                                \
        call;                                                                                      \
        assert_int_equal(LCD->writes, writes_before);                                              \
    } while (0)

#endif
