/* Dialogs, and what they leave behind. */
#include "watch.h"

enum {
    LEFT = 13,
    WIDTH = 131,
    HEIGHT = 58
};

static hzd_dialog_t dialog, second;
static hzd_button_t yes, no;
static hzd_value_t value;
static hzd_radio_t radio;
static hzd_number_edit_t code;
static uint8_t beneath[HZD_DIALOG_BYTES(WIDTH, HEIGHT)];

static const hzd_rect_t place = {LEFT, 3, WIDTH, HEIGHT};
static const hzd_rect_t reading = {0, 22, 64, 16};

static void add_dialog(void)
{
    hzd_dialog_init(&dialog, &ui, place, HZD_TEXT("报警\n压力过高"));
    assert_int_equal(hzd_dialog_add_button(&dialog, &yes, HZD_TEXT("是")), HZD_OK);
    assert_int_equal(hzd_dialog_add_button(&dialog, &no, HZD_TEXT("否")), HZD_OK);
}

static void lend_memory(void)
{
    const bool mono = hzd_is_monochrome(&screen);

    assert_int_equal(hzd_dialog_use_sram(&dialog, 2), mono ? HZD_ERROR_UNSUPPORTED : HZD_OK);
    assert_int_equal(hzd_dialog_use_ram(&dialog, beneath, sizeof beneath),
                     mono ? HZD_OK : HZD_ERROR_UNSUPPORTED);
}

static void draw_rings(hzd_canvas_t *canvas)
{
    for (int16_t radius = 2; radius < 120; radius += 3) {
        hzd_circle(canvas, 70, 30, radius, (hzd_colour_t)(radius % 7 + 1));
    }
}

static void assert_whole_screen(void)
{
    assert_as_expected(hzd_area(0, 0, screen.width, screen.height));
}

static void dialog_has_a_title_a_message_and_a_row_of_buttons(void **state)
{
    (void)state;
    start_page(ON_COLOUR);
    add_dialog();
    hzd_widget_set_tone(&dialog.widget, HZD_TONE_ALARM);
    hzd_ui_show(&ui);
    assert_draws_on(hzd_dialog_open(&dialog), LEFT, 3, WIDTH, HEIGHT);

    hzd_canvas_t *expected = expect(HZD_BLACK);
    hzd_rect(expected, hzd_area(14, 4, 129, 56), HZD_RED);
    hzd_fill_rect(expected, hzd_area(15, 5, 127, 16), HZD_RED);
    hzd_text(expected, &rig.font, 62, 5, "报警", HZD_WHITE, HZD_RED);
    hzd_text(expected, &rig.font, 46, 22, "压力过高", HZD_WHITE, HZD_BLACK);
    for (int16_t x = 17; x < 100; x += 62) {
        const hzd_colour_t face = x == 17 ? HZD_YELLOW : HZD_BLUE;

        hzd_fill_round_rect(expected, hzd_area(x, 40, 60, 18), 2, face);
        hzd_text(expected, &rig.font, (int16_t)(x + 22), 41, x == 17 ? "是" : "否",
                 x == 17 ? HZD_BLACK : HZD_WHITE, face);
    }
    assert_as_expected(hzd_area(0, 0, 320, 40));
    assert_as_expected(hzd_area(19, 40, 56, 30));
    assert_as_expected(hzd_area(81, 40, 56, 30));
}

static void dialog_takes_the_keys_and_gives_the_focus_back(void **state)
{
    (void)state;
    start_page(ON_COLOUR);
    add_dialog();
    hzd_radio_init(&radio, &ui, hzd_area(0, 0, 60, 48), HZD_TEXT("a\nb\nc"));
    hzd_ui_show(&ui);
    press("v");
    end_update();
    assert_int_equal(hzd_dialog_open(&dialog), HZD_OK);
    assert_event(press("vvv\n"), HZD_UI_ACTION, &no.widget);
    assert_null(ui.dialog);
    assert_event(press("\n"), HZD_UI_CHANGED, &radio.widget);
    assert_int_equal(radio.selected, 1);

    end_update();
    hzd_dialog_open(&dialog);
    assert_ptr_equal(ui.focus, &yes.widget);
    assert_event(press("~"), HZD_UI_LEFT, &dialog.widget);
    assert_ptr_equal(ui.focus, &radio.widget);
}

static void any_widget_can_be_a_member(void **state)
{
    (void)state;
    start_page(ON_COLOUR);
    hzd_dialog_init(&dialog, &ui, place, HZD_TEXT("密码"));
    hzd_number_edit_init(&code, &ui, hzd_area(40, 30, 300, 20), 0, 9999, 0);
    assert_int_equal(hzd_dialog_add(&dialog, &code.widget), HZD_OK);
    hzd_ui_show(&ui);
    assert_int_equal(end_update().changed.width, 0);
    assert_draws_on(hzd_dialog_open(&dialog), LEFT, 3, WIDTH, HEIGHT);
    assert_event(press("9~42\n"), HZD_UI_CHANGED, &code.widget);
    assert_int_equal(code.value, 42);
    assert_ptr_equal(ui.dialog, &dialog);
}

static void closing_brings_back_drawing_and_widgets_as_they_are_now(void **state)
{
    (void)state;
    for (screen_kind_t kind = ON_COLOUR; kind <= ON_OWN_PANEL; kind++) {
        start_page(kind);
        add_dialog();
        lend_memory();
        hzd_ui_show(&ui);
        draw_rings(&screen);
        end_update();
        hzd_value_init(&value, &ui, reading, 0, hzd_utf8(NULL));
        end_update();
        hzd_dialog_open(&dialog);
        assert_draws_on(hzd_value_set(&value, 12345678), 0, 22, LEFT, 16);
        hzd_dialog_close(&dialog);

        hzd_canvas_t *expected = expect(HZD_BLACK);
        draw_rings(expected);
        hzd_text(expected, &rig.font, 0, 22, "12345678", HZD_CYAN, HZD_BLACK);
        assert_whole_screen();

        hzd_dialog_open(&dialog);
        end_update();
        hzd_widget_set_visible(&value.widget, false);
        end_update();
        hzd_dialog_close(&dialog);
        hzd_fill_rect(expected, reading, HZD_BLACK);
        assert_whole_screen();
    }
}

static void dialog_of_a_hidden_page_goes_over_anything(void **state)
{
    (void)state;
    for (screen_kind_t kind = ON_COLOUR; kind <= ON_OWN_PANEL; kind++) {
        start_page(kind);
        hzd_value_init(&value, &ui, reading, 0, hzd_utf8(NULL));
        add_dialog();
        lend_memory();
        draw_rings(&screen);
        assert_draws_on(hzd_dialog_open(&dialog), LEFT, 3, WIDTH, HEIGHT);
        assert_event(press("\n"), HZD_UI_ACTION, &yes.widget);
        draw_rings(expect(HZD_BLACK));
        assert_whole_screen();
    }
}

static void with_no_memory_lent_the_background_comes_back(void **state)
{
    (void)state;
    start_page(ON_HD61830);
    add_dialog();
    hzd_ui_show(&ui);
    draw_rings(&screen);
    end_update();
    hzd_dialog_open(&dialog);
    end_update();
    hzd_ui_hide(&ui);

    hzd_canvas_t *expected = expect(HZD_OFF);
    draw_rings(expected);
    hzd_fill_rect(expected, place, HZD_OFF);
    assert_whole_screen();
}

static void misuse_is_refused(void **state)
{
    (void)state;
    start_page(ON_COLOUR);
    add_dialog();
    hzd_dialog_init(&second, &ui, place, HZD_TEXT("b"));
    assert_int_equal(hzd_dialog_use_sram(&dialog, 0), HZD_ERROR_RANGE);
    assert_int_equal(hzd_dialog_use_sram(&dialog, 16), HZD_ERROR_RANGE);
    assert_int_equal(hzd_dialog_add(&second, &yes.widget), HZD_ERROR_NOT_FOUND);
    hzd_dialog_open(&dialog);
    assert_draws_nothing(assert_int_equal(hzd_dialog_open(&dialog), HZD_OK));
    assert_int_equal(hzd_dialog_open(&second), HZD_ERROR_BUSY);
    assert_int_equal(hzd_dialog_use_sram(&dialog, 1), HZD_ERROR_BUSY);
    assert_int_equal(hzd_dialog_add_button(&dialog, &yes, hzd_utf8("")), HZD_ERROR_BUSY);
    assert_draws_nothing(hzd_dialog_close(&second));

    start_page(ON_KS0108);
    assert_int_equal(hzd_dialog_open(&dialog), HZD_ERROR_NOT_FOUND);
    add_dialog();
    assert_int_equal(hzd_dialog_use_ram(&dialog, beneath, 17 * HEIGHT - 1), HZD_ERROR_RANGE);
    assert_int_equal(hzd_dialog_use_ram(&dialog, beneath, 17 * HEIGHT), HZD_OK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(dialog_has_a_title_a_message_and_a_row_of_buttons),
        RIG_TEST(dialog_takes_the_keys_and_gives_the_focus_back),
        RIG_TEST(any_widget_can_be_a_member),
        RIG_TEST(closing_brings_back_drawing_and_widgets_as_they_are_now),
        RIG_TEST(dialog_of_a_hidden_page_goes_over_anything),
        RIG_TEST(with_no_memory_lent_the_background_comes_back),
        RIG_TEST(misuse_is_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
