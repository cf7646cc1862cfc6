/* A powered-up mock board for the host tests. */
#ifndef HZD_TESTS_RIG_H
#define HZD_TESTS_RIG_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <hzd/hzd.h>
#include <hzd/yd2502.h>

#include "mock_bus.h"

typedef struct {
    mock_bus_t *bus;
    hzd_canvas_t screen; /* black */
    hzd_font_t font;     /* open, on the default ROM */
} rig_t;

extern rig_t rig;

/* A CMocka set-up function. */
int rig_start(void **state);
#define RIG_TEST(test) cmocka_unit_test_setup(test, rig_start)

/* These swap the ROM and leave the font to be opened again. */
void rig_load_default_rom(void);
void rig_load_genuine_hzk16(void);

/* What the LCD shows. */
uint8_t rig_pixel(int x, int y);

/* The top left of the LCD, with a digit for each colour and '.' for black. All else is black. */
#define assert_picture(...) rig_assert_picture((const char *const[]){__VA_ARGS__, NULL})
void rig_assert_picture(const char *const *rows);

#endif
