/* The bytes on the pins, as the data sheet gives them, and panels that do not answer. */
#include "module.h"

#include <stdio.h>
#include <string.h>

#define MS 1000000ULL

/* For each select: an instruction as "B8", data as "=01", and a read of data as "?". */
static char heard[3][4096];

static bool is_selected(unsigned lines, unsigned select)
{
#if HZD_KS0108_SELECT_CODES == 0x201
    static const unsigned levels[] = {MONO_CS2, 0, MONO_CS1};

    return (lines & (MONO_CS1 | MONO_CS2)) == levels[select];
#else
    return ((lines & MONO_CS1 << select) != 0) == HZD_KS0108_SELECT_HIGH;
#endif
}

bus_fault_t __real_mono_lcd_set_pins(mono_lcd_t *model, uint64_t now_ns, mono_pins_t pins);
bus_fault_t __wrap_mono_lcd_set_pins(mono_lcd_t *model, uint64_t now_ns, mono_pins_t pins);

bus_fault_t __wrap_mono_lcd_set_pins(mono_lcd_t *model, uint64_t now_ns, mono_pins_t pins)
{
    const bool falls = (model->bus.pins.lines & MONO_E) && !(pins.lines & MONO_E);

    for (unsigned select = 0; falls && select < HZD_KS0108_CHIPS; select++) {
        const size_t used = strlen(heard[select]);
        char *end = heard[select] + used;
        const size_t room = sizeof *heard - used;

        if (!is_selected(pins.lines, select)) {
            continue;
        }
        if (!(pins.lines & MONO_RW)) {
            snprintf(end, room, "%s%02X ", pins.lines & MONO_RS ? "=" : "", pins.data);
        } else if (pins.lines & MONO_RS) {
            snprintf(end, room, "? ");
        }
    }
    return __real_mono_lcd_set_pins(model, now_ns, pins);
}

static void listen(void)
{
    memset(heard, 0, sizeof heard);
}

/* Chips count from the left. */
static const char *heard_by(unsigned chip)
{
    return heard[HZD_KS0108_REVERSED ? HZD_KS0108_CHIPS - 1 - chip : chip];
}

static void assert_all_heard(const char *expected)
{
    for (unsigned chip = 0; chip < HZD_KS0108_CHIPS; chip++) {
        assert_string_equal(heard_by(chip), expected);
    }
    listen();
}

static void start_up_clears_every_page_in_the_dark(void **state)
{
    char expected[sizeof *heard];
    char *end = expected + sprintf(expected, "3E C0 ");

    for (unsigned page = 0; page < 8; page++) {
        end += sprintf(end, "%02X 40 ", 0xB8 + page);
        for (unsigned column = 0; column < 64; column++) {
            end += sprintf(end, "=00 ");
        }
    }
    sprintf(end, "3F ");

    listen();
    assert_int_equal(start(state), 0);
    assert_all_heard(expected);
    assert_false(lcd->showed_noise);
    assert_int_equal(screen.width, WIDTH);
    assert_int_equal(screen.height, 64);
}

static void a_pixel_is_read_after_a_dummy_and_written_back(void **state)
{
    (void)state;
    hzd_pixel(&screen, 69, 16, HZD_ON);
    listen();
    hzd_pixel(&screen, 69, 23, HZD_ON);
    assert_string_equal(heard_by(0), "");
    assert_string_equal(heard_by(1), "BA 45 ? ? 45 =81 ");

    listen();
    hzd_pixel(&screen, 69, 23, HZD_ON);
    assert_string_equal(heard_by(1), "BA 45 ? ? ");
}

static void whole_bytes_are_not_read(void **state)
{
    (void)state;
    listen();
    hzd_fill_rect(&screen, (hzd_rect_t){62, 56, 3, 8}, HZD_ON);
    assert_string_equal(heard_by(0), "BF 7E =FF =FF ");
    assert_string_equal(heard_by(1), "BF 40 =FF ");
}

static void a_font_of_columns_goes_as_it_is_or_shifted(void **state)
{
    static const uint8_t stored[] = {
        'H',  'Z',  'D',  'F', 1,  8, 7, 2, 1, 0, 0, 0, 27, 0, 0, 0, /* 8 high, in pages */
        'A',  0,    1,    3,   24, 0, 0, 0,                          /* 3 wide */
        0x7E, 0x09, 0xF1,
    };
    hzd_font_t font;

    (void)state;
    assert_int_equal(hzd_font_open(&font, hzd_in_ram(stored)), HZD_OK);
    listen();
    hzd_text(&screen, &font, 1, 8, "AA", HZD_ON, HZD_OFF);
    assert_string_equal(heard_by(0), "B9 41 =7E =09 =F1 =7E =09 =F1 ");

    listen();
    hzd_text(&screen, &font, 1, 12, "A", HZD_ON, HZD_OFF);
    assert_string_equal(heard_by(0), "B9 41 ? ? ? ? 41 =EE =99 =11 BA 41 ? ? ? ? 41 =07 =00 =0F ");
}

static void scrolling_moves_the_start_line(void **state)
{
    (void)state;
    listen();
    hzd_ks0108_scroll(-3, HZD_TRANSPARENT);
    assert_all_heard("C3 ");
    hzd_ks0108_scroll(4, HZD_TRANSPARENT);
    assert_all_heard("FF ");
    hzd_ks0108_scroll(0, HZD_ON);
    assert_all_heard("");

    hzd_pixel(&screen, 0, 0, HZD_ON);
    assert_string_equal(heard_by(0), "BF 40 ? ? 40 =80 ");
}

static void drawing_does_not_turn_the_display_on(void **state)
{
    (void)state;
    listen();
    hzd_ks0108_display(false);
    assert_all_heard("3E ");
    hzd_clear(&screen, HZD_ON);
    assert_false(mono_lcd_dot(lcd, 0, 0));
    listen();
    hzd_ks0108_display(true);
    assert_all_heard("3F ");
    assert_true(mono_lcd_dot(lcd, 0, 0));
}

static void draw_a_little_of_everything(void)
{
    hzd_pixel(&screen, 1, 1, HZD_ON);
    hzd_fill_rect(&screen, (hzd_rect_t){60, 5, 10, 12}, HZD_ON);
    hzd_line(&screen, 55, 0, 70, 9, HZD_INVERT);
    hzd_copy_area(&screen, (hzd_rect_t){60, 0, 6, 6}, 3, 3);
    hzd_ks0108_display(true);
}

static void a_panel_that_sticks_anywhere_costs_one_wait(void **state)
{
    const uint64_t before = lcd->bytes_written + lcd->bytes_read + lcd->commands;

    draw_a_little_of_everything();
    const uint64_t transfers = lcd->bytes_written + lcd->bytes_read + lcd->commands - before;

    for (uint32_t sent = 1; sent + HZD_KS0108_CHIPS < transfers; sent += 3) {
        assert_int_equal(start(state), 0);
        const uint64_t began = mock_lcd_now_ns();

        lcd->stick_after = sent;
        draw_a_little_of_everything();
        assert_int_equal(hzd_ks0108_status(), HZD_ERROR_PANEL_BUSY);
        assert_in_range(mock_lcd_now_ns() - began, 5 * MS, 30 * MS);
    }
}

static void after_a_failure_nothing_is_sent_until_a_new_start(void **state)
{
    (void)state;
    hzd_clear(&screen, HZD_ON);
    hzd_ks0108_scroll(5, HZD_ON);
    lcd->stuck_busy = true;
    hzd_clear(&screen, HZD_OFF);
    lcd->stuck_busy = false;

    const uint64_t failed_at = mock_lcd_now_ns();
    draw_a_little_of_everything();
    hzd_ks0108_scroll(1, HZD_ON);
    assert_int_equal(hzd_get_pixel(&screen, 100, 40), HZD_OFF);
    assert_int_equal(mock_lcd_now_ns(), failed_at);
    assert_int_equal(hzd_ks0108_status(), HZD_ERROR_PANEL_BUSY);

    assert_int_equal(hzd_ks0108_init(&screen), HZD_OK);
    hzd_pixel(&screen, 7, 9, HZD_ON);
    assert_true(mono_lcd_dot(lcd, 7, 9));
    assert_false(mono_lcd_dot(lcd, 7, 10));
}

static void an_absent_panel_is_an_error(void **state)
{
    (void)state;
    power_up();
    lcd->absent = true;
    assert_int_equal(hzd_ks0108_init(&screen), HZD_ERROR_PANEL_BUSY);
    draw_a_little_of_everything();
    assert_in_range(mock_lcd_now_ns(), 0, 30 * MS);
}

static void a_slow_panel_is_waited_for(void **state)
{
    (void)state;
    lcd->busy_ns = 200000;
    hzd_clear(&screen, HZD_ON);
    assert_int_equal(hzd_ks0108_status(), HZD_OK);
    assert_true(mono_lcd_dot(lcd, WIDTH - 1, 63));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(start_up_clears_every_page_in_the_dark),
        cmocka_unit_test_setup(a_pixel_is_read_after_a_dummy_and_written_back, start),
        cmocka_unit_test_setup(whole_bytes_are_not_read, start),
        cmocka_unit_test_setup(a_font_of_columns_goes_as_it_is_or_shifted, start),
        cmocka_unit_test_setup(scrolling_moves_the_start_line, start),
        cmocka_unit_test_setup(drawing_does_not_turn_the_display_on, start),
        cmocka_unit_test_setup(a_panel_that_sticks_anywhere_costs_one_wait, start),
        cmocka_unit_test_setup(after_a_failure_nothing_is_sent_until_a_new_start, start),
        cmocka_unit_test(an_absent_panel_is_an_error),
        cmocka_unit_test_setup(a_slow_panel_is_waited_for, start),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
