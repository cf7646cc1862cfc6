/* What each kind of message looks like once it stands. */
#include "board.h"

#include <string.h>

static const hzd_datetime_t afternoon = {
    .year = 2026, .month = 3, .day = 9, .hour = 14, .minute = 5, .second = 58, .weekday = 1};

static board_t board;

static hzd_message_t format_message(const char *format)
{
    return (hzd_message_t){.as.text = hzd_utf8(format), .content = HZD_CONTENT_FORMAT};
}

static void assert_format(const char *format, const char *text)
{
    board_settle(&board, format_message(format));
    assert_text_at(&board, 0, text);
}

static int start(void **state)
{
    const int status = rig_start(state);

    board_start(&board, hzd_area(3, 5, 190, 16));
    return status;
}

static void time_and_date_follow_the_format(void **state)
{
    (void)state;
    board.live.time = afternoon;
    assert_format("%Y-%m-%d %H:%M:%S", "2026-03-09 14:05:58");
    assert_format("%y年 星期%w %a %I%:%M%p", "26年 星期一 Mon 02:05PM");
    board.live.time.hour = 0;
    board.live.time.second = 59;
    assert_format("%I%:%M%p", "12 05AM");
    board.live.time.hour = 12;
    assert_format("%I%p", "12PM");
}

static void every_weekday_is_named_in_both_encodings(void **state)
{
    static const char *const names[] = {"一Mon", "二Tue", "三Wed", "四Thu",
                                        "五Fri", "六Sat", "日Sun"};
    hzd_message_t message = format_message("%w%a");

    (void)state;
    for (uint8_t day = 0; day < 7; day++) {
        board.live.time = afternoon;
        board.live.time.day = (uint8_t)(afternoon.day + day);
        board.live.time.weekday = (uint8_t)((day + 1) % 7);
        for (uint8_t encoding = HZD_UTF8; encoding <= HZD_GB2312; encoding++) {
            message.as.text.encoding = encoding;
            board_settle(&board, message);
            assert_text_at(&board, 0, names[day]);
        }
    }
}

static void a_clock_that_was_never_set_shows_dashes(void **state)
{
    (void)state;
    assert_format("%Y/%m/%d %H%:%M:%S", "----/--/-- --:--:--");
    assert_format("%w %a %p %I %y", "-- --- -- -- --");
    hzd_zone_init(&board.zone, &board.canvas, &rig.font, board.area, NULL);
    assert_format("%H:%M %f", "--:-- 0");
}

static void floors_may_be_below_ground(void **state)
{
    (void)state;
    board.live.floor = 12;
    assert_format("%f %b", "12 12");
    board.live.floor = -1;
    assert_format("%f %b", "-1 B1");
    board.live.floor = INT16_MIN;
    assert_format("%f %b", "-32768 B32768");
}

static void other_per_cent_signs_stand_for_themselves(void **state)
{
    (void)state;
    board.live.level = 250;
    assert_format("%l%% 5%折 %q 9%", "100% 5%折 %q 9%");
    board_settle(&board, text_message("%H%%", 0, 0));
    assert_text_at(&board, 0, "%H%%");
}

static void a_held_page_follows_the_live_values(void **state)
{
    hzd_message_t message = format_message("%f");

    (void)state;
    message.flags = HZD_ALIGN_RIGHT;
    board.live.floor = 10;
    board_settle(&board, message);
    assert_int_equal(board_run(&board, 1000), 0);
    board.live.floor = 9;
    assert_int_equal(board_run(&board, 50), 1);
    assert_text_at(&board, 182, "9");
}

static void a_value_that_outgrows_its_zone_is_shown_to_its_end(void **state)
{
    (void)state;
    board_start(&board, hzd_area(0, 0, 16, 16));
    assert_format("%f", "0");
    board.live.floor = 123;
    board_run(&board, 3000);
    assert_text_at(&board, 0, "23");
    board.live.floor = 7;
    board_run(&board, 50);
    assert_text_at(&board, 0, "7");
}

static void a_page_keeps_its_values_while_it_enters(void **state)
{
    hzd_message_t message = format_message("%f");

    (void)state;
    message.entry = HZD_EFFECT_WIPE_DOWN;
    board.live.floor = 1;
    hzd_zone_show(&board.zone, &message);
    board_skip_frames(&board, 8);
    board.live.floor = 2;
    board_skip_frames(&board, 8);
    assert_text_at(&board, 0, "1");
}

static void arrows_point_and_roll(void **state)
{
    hzd_font_t small = {.height = 8, .ascent = 7};

    (void)state;
    board_start(&board, hzd_area(5, 1, 6, 8));
    board.zone.style.font = &small;
    board.live.arrow = HZD_ARROW_UP;
    board_settle(&board, format_message("%^"));
    assert_zone(&board, "......", "..##..", ".####.", "######", "..##..", "..##..", "..##..",
                "......");
    assert_int_equal(board_run(&board, 500), 0);

    board.live.arrow = HZD_ARROW_MOVING_DOWN;
    board_next_frame(&board);
    assert_zone(&board, "......", "..##..", "..##..", "..##..", "######", ".####.", "..##..",
                "......");
    board_next_frame(&board);
    assert_int_equal(board_next_frame(&board), 50);
    assert_zone(&board, "..##..", "......", "......", "..##..", "..##..", "..##..", "######",
                ".####.");

    board.live.arrow = 200;
    board_next_frame(&board);
    assert_text_at(&board, 0, "");
}

static void a_moving_arrow_leaves_other_zones_at_peace(void **state)
{
    (void)state;
    board.live.arrow = HZD_ARROW_MOVING_UP;
    assert_format("%f", "0");
    assert_int_equal(board_run(&board, 500), 0);
}

static void a_level_bar_fills_rightward_or_upward(void **state)
{
    const hzd_message_t bar = {.content = HZD_CONTENT_LEVEL};

    (void)state;
    board_start(&board, hzd_area(7, 2, 12, 3));
    board_settle(&board, bar);
    assert_zone(&board, "############", "#..........#", "############");
    board.live.level = 1;
    board_next_frame(&board);
    assert_zone(&board, "############", "##.........#", "############");
    board.live.level = 99;
    board_next_frame(&board);
    assert_zone(&board, "############", "##########.#", "############");
    board.live.level = 255;
    board_next_frame(&board);
    assert_zone(&board, "############", "############", "############");

    board_start(&board, hzd_area(7, 2, 2, 4));
    board.live.level = 25;
    board_settle(&board, bar);
    assert_zone(&board, "..", "..", "..", "##");
}

static void text_comes_from_any_memory_in_either_encoding(void **state)
{
    static const char gb2312[] = "\xD6\xD0\xCE\xC4 A unread";
    hzd_message_t message = {.as.text = {HZD_IN_FLASH(gb2312), 6, HZD_GB2312}};

    (void)state;
    board_settle(&board, message);
    assert_text_at(&board, 0, "中文 A");
}

static void what_cannot_be_shown_is_blank(void **state)
{
    static const uint8_t pixels[3] = {0xFF, 0xFF, 0xFF};
    const hzd_message_t messages[] = {
        text_message(NULL, 0, 0),
        {.as.text = hzd_utf8("A"), .content = 200},
        {.as.bitmap = {hzd_in_ram(pixels), 8, 1, 3}, .content = HZD_CONTENT_BITMAP},
        {.as.bitmap = {hzd_in_ram(pixels), -8, 1, 1}, .content = HZD_CONTENT_BITMAP},
        {.as.bitmap = {hzd_in_ram(pixels), 8, -1, 1}, .content = HZD_CONTENT_BITMAP},
    };

    (void)state;
    for (size_t i = 0; i < sizeof messages / sizeof *messages; i++) {
        memset(board.bits, 0xFF, sizeof board.bits);
        board_settle(&board, messages[i]);
        assert_text_at(&board, 0, "");
    }
    hzd_zone_init(&board.zone, &board.canvas, NULL, board.area, NULL);
    assert_format("no font %^", "");
}

static void a_colour_zone_keeps_its_two_colours(void **state)
{
    static const uint8_t pixels[] = {0xA0, 0x60};
    hzd_message_t message = {.as.bitmap = {hzd_in_ram(pixels), 3, 2, 1},
                             .content = HZD_CONTENT_BITMAP};

    (void)state;
    for (message.entry = 0; message.entry < HZD_EFFECT_COUNT; message.entry++) {
        hzd_fill_rect(&rig.screen, hzd_area(1, 1, 4, 2), HZD_GREEN);
        hzd_zone_init(&board.zone, &rig.screen, NULL, hzd_area(1, 1, 4, 2), NULL);
        board.zone.style.colour = HZD_RED;
        board.zone.style.background = HZD_BLUE;
        board_settle(&board, message);
        assert_picture(".....", ".4141", ".1441");
    }
}

int main(void)
{
#define TEST(test) cmocka_unit_test_setup(test, start)
    const struct CMUnitTest tests[] = {
        TEST(time_and_date_follow_the_format),
        TEST(every_weekday_is_named_in_both_encodings),
        TEST(a_clock_that_was_never_set_shows_dashes),
        TEST(floors_may_be_below_ground),
        TEST(other_per_cent_signs_stand_for_themselves),
        TEST(a_held_page_follows_the_live_values),
        TEST(a_value_that_outgrows_its_zone_is_shown_to_its_end),
        TEST(a_page_keeps_its_values_while_it_enters),
        TEST(arrows_point_and_roll),
        TEST(a_moving_arrow_leaves_other_zones_at_peace),
        TEST(a_level_bar_fills_rightward_or_upward),
        TEST(text_comes_from_any_memory_in_either_encoding),
        TEST(what_cannot_be_shown_is_blank),
        TEST(a_colour_zone_keeps_its_two_colours),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
