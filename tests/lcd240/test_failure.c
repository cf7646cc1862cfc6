/* A controller that is absent, slow or stuck. */
#include "controllers.h"

enum {
    RESET_NS = 2000000,
    MOST_WAIT_NS = 5000000
};

/* Writes, reads, and changes single bytes. */
static void draw_a_little(void)
{
    hzd_fill_rect(&screen, hzd_area(3, 1, 30, 2), HZD_ON);
    hzd_fill_rect(&screen, hzd_area(12, 2, 16, 1), HZD_INVERT);
    hzd_line(&screen, 50, 0, 53, 2, HZD_ON);
    hzd_scroll(&screen, hzd_area(0, 0, 16, 4), 0, 1, HZD_OFF);
}

static void an_absent_panel_is_an_error(void **state)
{
    const controller_t *controller = *state;

    power_up(controller);
    lcd->absent = true;
    assert_int_equal(controller->init(&screen), HZD_ERROR_PANEL_BUSY);
    assert_in_range(mock_lcd_now_ns(), 0, RESET_NS + MOST_WAIT_NS);
    assert_int_equal(screen.width, WIDTH);
    draw_a_little();
    assert_int_equal(controller->status(), HZD_ERROR_PANEL_BUSY);
}

static void a_panel_that_is_stuck_from_the_start_is_waited_for_once(void **state)
{
    const controller_t *controller = *state;

    power_up(controller);
    lcd->stuck_busy = true;
    assert_int_equal(controller->init(&screen), HZD_ERROR_PANEL_BUSY);
    assert_int_equal(lcd->status_reads, 4096);
    assert_int_equal(lcd->commands, 0);
}

static void a_panel_may_stick_at_any_byte_and_be_started_again(void **state)
{
    const controller_t *controller = *state;
    uint32_t transfers = 1;

    for (;; transfers++) {
        start(controller);
        const uint64_t began_ns = mock_lcd_now_ns();
        lcd->stick_after = transfers;
        draw_a_little();
        if (!lcd->stuck_busy) {
            break;
        }
        hzd_clear(&screen, HZD_ON);
        assert_int_equal(controller->status(), HZD_ERROR_PANEL_BUSY);
        assert_in_range(mock_lcd_now_ns() - began_ns, 0, 2 * MOST_WAIT_NS);

        const uint64_t failed_ns = mock_lcd_now_ns();
        draw_a_little();
        controller->display(true);
        assert_int_equal(hzd_get_pixel(&screen, 4, 1), HZD_OFF);
        assert_int_equal(mock_lcd_now_ns(), failed_ns);

        lcd->stuck_busy = false;
        assert_int_equal(controller->init(&screen), HZD_OK);
        assert_int_equal(count_dots(), 0);
    }
    assert_true(transfers > 100);
    assert_int_equal(controller->status(), HZD_OK);
}

static void a_controller_twenty_times_slower_draws_the_same(void **state)
{
    const controller_t *controller = *state;
    uint8_t usual[HEIGHT * WIDTH];
    uint8_t slow[HEIGHT * WIDTH];

    start(controller);
    draw_a_little();
    mono_lcd_render(lcd, usual);
    start(controller);
    lcd->busy_ns *= 20;
    draw_a_little();
    mono_lcd_render(lcd, slow);
    assert_int_equal(controller->status(), HZD_OK);
    assert_true(count_dots() > 0);
    assert_memory_equal(usual, slow, sizeof usual);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_BOTH(an_absent_panel_is_an_error),
        ON_BOTH(a_panel_that_is_stuck_from_the_start_is_waited_for_once),
        ON_BOTH(a_panel_may_stick_at_any_byte_and_be_started_again),
        ON_BOTH(a_controller_twenty_times_slower_draws_the_same),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
