#include "desk.h"

#include <hzd/custom_panel.h>
#include <hzd/framebuffer.h>

#include <stdio.h>
#include <string.h>

desk_t desk;

static void set_dot(int16_t x, int16_t y, bool on)
{
    if (desk.written[y][x]) {
        fail_msg("(%d, %d) was written twice", x, y);
    }
    desk.written[y][x] = true;
    desk.lines_written |= 1U << y / 16;
    desk.dots[y][x] = on;
}

static void read_menu(hzd_address_t address, void *buffer, uint16_t count)
{
    assert_true(address + count <= desk.binary.size);
    memcpy(buffer, desk.binary.bytes + address, count);
    desk.reads++;
}

static void start_counting(void)
{
    memset(desk.written, 0, sizeof desk.written);
    desk.lines_written = desk.reads = 0;
}

void open_menu(void (*describe)(void))
{
    static const hzd_custom_panel_t unreadable = {DESK_WIDTH, DESK_HEIGHT, set_dot, NULL};

    hzd_custom_panel_init(&desk.canvas, &unreadable);
    memset(desk.dots, true, sizeof desk.dots);
    memset(&instrument, 0, sizeof instrument);
    build_menu(&desk.binary, describe);
    assert_int_equal(hzd_menu_open(&desk.menu, hzd_in(read_menu, 0), UINT32_MAX), HZD_OK);
    bind_instrument(&desk.menu);
    hzd_menu_set_defaults(&desk.menu);
}

void show_menu(int16_t height)
{
    start_counting();
    hzd_menu_show(&desk.menu, &desk.canvas, &rig.font, hzd_area(0, 0, DESK_WIDTH, height));
}

void start_menu(void (*describe)(void))
{
    open_menu(describe);
    show_menu(DESK_HEIGHT);
}

hzd_key_t key_of(char letter)
{
    static const char letters[] = "udebplr";

    return (hzd_key_t)(HZD_KEY_UP + (strchr(letters, letter) - letters));
}

hzd_menu_event_t press(const char *keys)
{
    hzd_menu_event_t event = {0, HZD_MENU_NOTHING};

    for (; *keys != '\0'; keys++) {
        start_counting();
        event = hzd_menu_key(&desk.menu, key_of(*keys));
    }
    return event;
}

void refresh(void)
{
    start_counting();
    hzd_menu_refresh(&desk.menu);
}

static hzd_canvas_t *start_expected(int16_t x, const char *text)
{
    static uint8_t bits[HZD_FRAMEBUFFER_BYTES(DESK_WIDTH, 16)];
    static hzd_canvas_t canvas;

    hzd_framebuffer_init(&canvas, bits, DESK_WIDTH, 16);
    hzd_clear(&canvas, HZD_OFF);
    hzd_text(&canvas, &rig.font, x, 0, text, HZD_ON, HZD_OFF);
    return &canvas;
}

static void compare(int line, const hzd_canvas_t *expected, int16_t width)
{
    char picture[2][16][DESK_WIDTH + 1] = {0};

    for (int16_t y = 0; y < 16; y++) {
        for (int16_t x = 0; x < width; x++) {
            picture[0][y][x] = hzd_get_pixel(expected, x, y) == HZD_ON ? '#' : '.';
            picture[1][y][x] = desk.dots[16 * line + y][x] ? '#' : '.';
        }
    }
    if (memcmp(picture[0], picture[1], sizeof picture[0]) != 0) {
        for (int y = 0; y < 32; y++) {
            fprintf(stderr, "%s\n", picture[y / 16][y % 16]);
        }
        fail_msg("line %d should be the upper picture, and is the lower", line);
    }
}

void assert_line(int line, look_t look, const char *label, const char *value)
{
    const hzd_style_t style = {.font = &rig.font, .colour = HZD_ON};
    const int16_t width = hzd_text_width(&style, hzd_utf8(value));
    const int16_t x = (int16_t)(DESK_WIDTH - 8 - width);
    hzd_canvas_t *expected = start_expected(8, label);

    hzd_text(expected, &rig.font, x, 0, value, HZD_ON, HZD_OFF);
    if (look == CURSOR) {
        hzd_clear(expected, HZD_INVERT);
    } else if (look == EDITING) {
        hzd_fill_rect(expected, hzd_area((int16_t)(x - 2), 0, (int16_t)(width + 4), 16),
                      HZD_INVERT);
    } else if (look == DISABLED) {
        hzd_fill_rect(expected, hzd_area(8, 7, hzd_text_width(&style, hzd_utf8(label)), 1), HZD_ON);
    }
    compare(line, expected, strcmp(value, ICON) == 0 ? x : (int16_t)(DESK_WIDTH - 5));
}

void assert_classic_line(int line, const char *text, int column, int width)
{
    hzd_canvas_t *expected = start_expected(0, text);

    hzd_fill_rect(expected, hzd_area((int16_t)(8 * column), 0, (int16_t)(8 * width), 16),
                  HZD_INVERT);
    compare(line, expected, DESK_WIDTH);
}

void assert_event(hzd_menu_event_t event, hzd_menu_event_type_t type, unsigned id)
{
    assert_int_equal(event.type, type);
    assert_int_equal(event.id, id);
}
