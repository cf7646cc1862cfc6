/* The two files of docs/own-panel.md, on a display memory of bytes. */
#include "host_panel.h"

enum {
    ROWS = 32,
    COLUMNS = 122
};

hzd_status_t dot_panel_init(hzd_canvas_t *screen);
hzd_status_t buffered_panel_init(hzd_canvas_t *screen);
void buffered_panel_show(void);

static uint8_t memory[ROWS][COLUMNS];

uint8_t lcd_read(uint8_t row, uint8_t column)
{
    assert_true(row < ROWS / 8 && column < COLUMNS);
    return memory[row][column];
}

void lcd_write(uint8_t row, uint8_t column, uint8_t byte)
{
    assert_true(row < ROWS && column < COLUMNS);
    memory[row][column] = byte;
}

static void render_columns(uint8_t *pixels)
{
    for (int y = 0; y < 32; y++) {
        for (int x = 0; x < 122; x++) {
            *pixels++ = memory[y / 8][x] >> y % 8 & 1;
        }
    }
}

static void render_rows(uint8_t *pixels)
{
    buffered_panel_show();
    for (size_t y = 0; y < 32; y++) {
        unpack_framebuffer(memory[y], 128, 1, pixels + y * 128);
    }
}

static void the_panel_of_two_functions_conforms(void **state)
{
    (void)state;
    conform_on_host((panel_t){122, 32, true, .render = render_columns}, dot_panel_init, 3, 2500);
}

static void the_buffered_panel_conforms(void **state)
{
    (void)state;
    conform_on_host((panel_t){128, 32, true, .render = render_rows}, buffered_panel_init, 4, 1000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_panel_of_two_functions_conforms),
        cmocka_unit_test(the_buffered_panel_conforms),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
