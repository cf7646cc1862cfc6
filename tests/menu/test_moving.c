/* Moving through lists, help and classic pages. */
#include "desk.h"

#include <stdio.h>

enum {
    LONG_LIST = 300,
    DEEP = 10
};

static const char *numbered(int number)
{
    static char text[16];

    snprintf(text, sizeof text, "n%03d", number);
    return text;
}

static void repeat(const char *keys, int times)
{
    while (times-- > 0) {
        press(keys);
    }
}

static void first_page_shows_each_kind_of_item(void **state)
{
    (void)state;
    start_menu(describe_everything);
    assert_line(1, CURSOR, "开始", "");
    assert_line(2, NORMAL, "零点", "-1.5 kPa");
    assert_line(3, NORMAL, "波特率", "中");
    assert_line(4, NORMAL, "蜂鸣器", ICON);
    assert_line(5, NORMAL, "累计", "0L");
    assert_line(6, DISABLED, "打印", "");
    assert_line(7, NORMAL, "帮助", ICON);
}

static void cursor_move_writes_two_rows_only(void **state)
{
    (void)state;
    start_menu(describe_everything);
    for (int row = 1; row < 7; row++) {
        press("d");
        assert_int_equal(desk.lines_written, 3 << row);
        refresh();
        assert_int_equal(desk.lines_written, 0);
    }
    press("u");
    assert_int_equal(desk.lines_written, 3 << 6);
}

static void events_tell_of_actions_and_of_leaving(void **state)
{
    (void)state;
    start_menu(describe_everything);
    assert_event(press("e"), HZD_MENU_ACTION, ID_START);
    assert_event(press("ddddde"), HZD_MENU_NOTHING, 0);
    assert_event(press("b"), HZD_MENU_LEFT, 0);
    assert_event(hzd_menu_key(&desk.menu, '7'), HZD_MENU_NOTHING, 0);
    assert_int_equal(desk.lines_written, 0);
}

static void keys_do_nothing_until_the_menu_is_shown(void **state)
{
    (void)state;
    open_menu(describe_everything);
    assert_event(press("e"), HZD_MENU_NOTHING, 0);
    refresh();
    assert_int_equal(desk.lines_written, 0);
}

static void describe_long_list(void)
{
    add_list("通道", NO_PAGE);
    for (int i = 0; i < LONG_LIST; i++) {
        add_action(numbered(i), numbered(i));
    }
}

static hzd_menu_binding_t long_table[LONG_LIST];
static unsigned table_reads;

static void read_table(hzd_address_t address, void *buffer, uint16_t count)
{
    const hzd_data_t table = hzd_in_ram(long_table);

    hzd_data_read(&table, (uint32_t)address, buffer, count);
    table_reads++;
}

static void start_long_list(void)
{
    for (int i = 0; i < LONG_LIST; i++) {
        long_table[i] = (hzd_menu_binding_t)HZD_BIND_ACTION((uint16_t)i, "");
        snprintf(long_table[i].name, sizeof long_table[i].name, "%s", numbered(i));
    }
    open_menu(describe_long_list);
    hzd_menu_bind(&desk.menu, hzd_in(read_table, 0), LONG_LIST);
    show_menu(DESK_HEIGHT);
}

static int thumb_top(void)
{
    int y = 16;

    while (y < DESK_HEIGHT && !desk.dots[y][DESK_WIDTH - 1]) {
        y++;
    }
    return y;
}

static void every_item_of_a_long_list_is_reached(void **state)
{
    (void)state;
    int thumb = 16;

    start_long_list();
    for (int i = 0; i < LONG_LIST; i++) {
        assert_line(i < 6 ? i + 1 : 7, CURSOR, numbered(i), "");
        assert_event(press("e"), HZD_MENU_ACTION, (unsigned)i);
        assert_in_range(thumb_top(), thumb, thumb + 1);
        thumb = thumb_top();
        press("d");
    }
    assert_int_equal(thumb, DESK_HEIGHT - 6);
    assert_line(1, CURSOR, "n000", "");
    assert_int_equal(thumb_top(), 16);
    press("u");
    assert_line(1, NORMAL, "n293", "");
    assert_line(7, CURSOR, "n299", "");
}

static unsigned cost_of(const char *key)
{
    table_reads = 0;
    press(key);
    return desk.reads + table_reads;
}

static void last_item_costs_no_more_than_an_early_one(void **state)
{
    (void)state;
    start_long_list();
    press("dd");
    const unsigned early_move = cost_of("d");
    press("ddddd");
    const unsigned early_scroll = cost_of("d");
    repeat("d", LONG_LIST - 11);
    assert_in_range(cost_of("d"), 1, early_scroll);
    press("uud");
    assert_in_range(cost_of("d"), 1, early_move);
    assert_line(7, CURSOR, "n299", "");
}

static void page_key_turns_a_screen_and_wraps(void **state)
{
    (void)state;
    start_long_list();
    press("dp");
    assert_line(2, CURSOR, "n008", "");
    press("rl");
    assert_line(2, CURSOR, "n008", "");
    repeat("p", 41);
    assert_line(7, NORMAL, "n299", "");
    press("p");
    assert_line(1, CURSOR, "n000", "");
}

/* Each page has nine labels, a link down, and a link to page 1. */
static void describe_deep_menu(void)
{
    for (unsigned page = 0; page < DEEP; page++) {
        add_list("层", page == 0 ? NO_PAGE : page - 1);
        for (int i = 0; i < 9; i++) {
            add_label("-");
        }
        add_link(numbered((int)page), page + 1);
        add_link("second", 1);
    }
    add_list("空", DEEP - 1);
}

static void back_returns_to_the_item_at_any_depth(void **state)
{
    (void)state;
    start_menu(describe_deep_menu);
    repeat("uue", DEEP);
    press("udplre");
    assert_line(1, NORMAL, "", "");
    for (int page = DEEP - 1; page >= 0; page--) {
        assert_event(press("b"), HZD_MENU_NOTHING, 0);
        assert_line(page >= DEEP - HZD_MENU_LEVELS ? 6 : 7, CURSOR, numbered(page), ICON);
    }
    assert_event(press("b"), HZD_MENU_LEFT, 0);
}

static void link_to_an_earlier_page_shortens_the_way_back(void **state)
{
    (void)state;
    start_menu(describe_deep_menu);
    press("ueuueuueue");
    assert_line(6, CURSOR, "n001", ICON);
    press("b");
    assert_line(7, CURSOR, "second", ICON);
    assert_event(press("b"), HZD_MENU_LEFT, 0);
}

static void help_is_wrapped_and_paged(void **state)
{
    (void)state;
    start_menu(describe_everything);
    press("dddddde");
    assert_line(1, NORMAL, "按确认键修改，按返回键放弃。", "");
    assert_line(2, NORMAL, "Press enter to edit.", "");
    assert_line(7, NORMAL, "4", "");
    press("d");
    assert_line(1, NORMAL, "5", "");
    assert_line(3, NORMAL, "", "");
    press("p");
    assert_line(7, NORMAL, "4", "");
    press("u");
    assert_line(2, NORMAL, "6", "");
    press("e");
    assert_line(7, CURSOR, "帮助", ICON);
}

static void classic_page_inverts_its_options(void **state)
{
    (void)state;
    start_menu(describe_everything);
    press("uue");
    assert_classic_line(0, "旧菜单", 0, 0);
    assert_true(desk.dots[32][16] && !desk.dots[32][15]);
    for (int x = 64; x < 96; x++) {
        assert_true(desk.dots[32 + 7][x]);
    }
    assert_event(press("e"), HZD_MENU_ACTION, ID_START);
    assert_event(press("de"), HZD_MENU_NOTHING, 0);
    press("dd");
    assert_int_equal(desk.lines_written, 1 << 2 | 1 << 7);
    assert_classic_line(7, "　停止", 2, 4);
    press("ue");
    assert_classic_line(0, "第二页", 0, 0);
    assert_event(press("bde"), HZD_MENU_ACTION, ID_STOP);
    press("b");
    assert_line(6, CURSOR, "旧菜单", ICON);
}

static void describe_loose_pages(void)
{
    add_classic("一\n\n\n\n1", NO_PAGE, 1);
    add_classic("二\n\n\n\n2", NO_PAGE, 2);
    add_classic("三\n\n\n\n3", NO_PAGE, 0);
}

static void classic_pages_without_a_table_are_paged_through(void **state)
{
    (void)state;
    start_menu(describe_loose_pages);
    press("dp");
    assert_classic_line(0, "三", 0, 0);
    press("u");
    assert_classic_line(0, "二", 0, 0);
    press("dd");
    assert_classic_line(0, "一", 0, 0);
    assert_event(press("b"), HZD_MENU_LEFT, 0);
}

static void classic_pages_scroll_on_a_low_panel(void **state)
{
    (void)state;
    open_menu(describe_loose_pages);
    show_menu(64);
    press("d");
    assert_classic_line(0, "1", 0, 0);
    press("d");
    assert_classic_line(0, "二", 0, 0);

    open_menu(describe_everything);
    show_menu(64);
    press("uueu");
    assert_classic_line(3, "　停止", 2, 4);
    press("d");
    assert_classic_line(0, "旧菜单", 0, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(first_page_shows_each_kind_of_item),
        RIG_TEST(cursor_move_writes_two_rows_only),
        RIG_TEST(events_tell_of_actions_and_of_leaving),
        RIG_TEST(keys_do_nothing_until_the_menu_is_shown),
        RIG_TEST(every_item_of_a_long_list_is_reached),
        RIG_TEST(last_item_costs_no_more_than_an_early_one),
        RIG_TEST(page_key_turns_a_screen_and_wraps),
        RIG_TEST(back_returns_to_the_item_at_any_depth),
        RIG_TEST(link_to_an_earlier_page_shortens_the_way_back),
        RIG_TEST(help_is_wrapped_and_paged),
        RIG_TEST(classic_page_inverts_its_options),
        RIG_TEST(classic_pages_without_a_table_are_paged_through),
        RIG_TEST(classic_pages_scroll_on_a_low_panel),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
