/* From bytes to characters, from every memory, and where they land. */
#include "support/reference.h"

#include <string.h>

enum {
    PAGE_EDGE = 0x78000
};

static const char *private_memory;
static size_t private_bytes;

static void read_private(hzd_address_t address, void *buffer, uint16_t count)
{
    assert_true(address + count <= private_bytes);
    memcpy(buffer, private_memory + address, count);
}

static void expect_only(const look_t *look, const char32_t *shown)
{
    hzd_fill_rect(&rig.screen, hzd_area(0, 0, HZD_YD2502_WIDTH, 40), HZD_BLACK);
    expect_no_change();
    expect_text(look, 3, 2, shown);
}

static void assert_string_shows(const look_t *look, hzd_string_t string, const char32_t *shown)
{
    expect_only(look, shown);
    hzd_text_at(&rig.screen, &look->style, 3, 2, string);
    assert_as_expected();
    assert_int_equal(hzd_text_width(&look->style, string), widest_line(look, shown));
}

static void put_through_cursor(const look_t *look, const char *bytes, hzd_encoding_t encoding)
{
    hzd_cursor_t cursor;

    hzd_cursor_init(&cursor, &rig.screen, &look->style, 3, 2, encoding);
    do {
        hzd_cursor_put(&cursor, *bytes);
    } while (*bytes++ != '\0');
}

static void draw_plainly(const char *bytes, hzd_encoding_t encoding)
{
    (encoding == HZD_UTF8 ? hzd_text : hzd_text_gb2312)(&rig.screen, &rig.font, 3, 2, bytes,
                                                        HZD_YELLOW, HZD_BLUE);
}

/* Tries every way of handing the bytes over. */
static void assert_shows(hzd_encoding_t encoding, const char *given, const char32_t *shown)
{
    const face_t face = rom_face();
    const look_t look = look_of(&face, 0);
    const uint16_t length = (uint16_t)strlen(given);
    const char *bytes = exact_copy(given, length + 1U);
    const hzd_data_t memories[] = {hzd_in_ram(bytes), hzd_in_flash(bytes), hzd_in(read_private, 0),
                                   hzd_in_rom(PAGE_EDGE - 2), hzd_in_sram(PAGE_EDGE - 2)};

    private_memory = bytes;
    private_bytes = length + 1U;
    memcpy(rig.bus->board.rom.bytes + PAGE_EDGE - 2, bytes, length + 1U);
    memcpy(rig.bus->board.sram.bytes + PAGE_EDGE - 2, bytes, length + 1U);
    for (int i = 0; i < COUNT_OF(memories); i++) {
        assert_string_shows(&look, hzd_string(memories[i], encoding), shown);
    }

    expect_only(&look, shown);
    draw_plainly(bytes, encoding);
    assert_as_expected();

    expect_only(&look, shown);
    put_through_cursor(&look, bytes, encoding);
    assert_as_expected();

    const hzd_string_t unended = {hzd_in_ram(exact_copy(given, length)), length, (uint8_t)encoding};
    assert_string_shows(&look, unended, shown);
}

static void malformed_utf8_is_one_placeholder(void **state)
{
    static const char *const faults[] = {"A\xB0Z",
                                         "A\xFFZ",
                                         "A\xF8Z", /* no lead */
                                         "A\xC3Z",
                                         "A\xE4Z",
                                         "A\xE4\xB8Z",
                                         "A\xF0\xA0\x80Z", /* cut off */
                                         "A\xC0\x80Z",
                                         "A\xC1\x81Z",
                                         "A\xE0\x82\xB0Z",
                                         "A\xF0\x84\xB8\xADZ", /* overlong */
                                         "A\xED\xA0\x80Z",
                                         "A\xEF\xBF\xBFZ",
                                         "A\xF0\xA0\x80\x80Z",
                                         "A\xF4\x90\x80\x80Z",
                                         "A镕Z"};

    (void)state;
    for (int i = 0; i < COUNT_OF(faults); i++) {
        assert_shows(HZD_UTF8, faults[i], U"A" PLACEHOLDER U"Z");
    }
    assert_shows(HZD_UTF8, "\x41\xB0\x42", U"A" PLACEHOLDER U"B");
    assert_shows(HZD_UTF8, "\x41\xF0\xA0\x80\x80\x42", U"A" PLACEHOLDER U"B");
    assert_shows(HZD_UTF8, "\xE4\xB8中\xE4\n文", PLACEHOLDER U"中" PLACEHOLDER U"\n文");
}

static void what_gb2312_lacks_is_one_placeholder(void **state)
{
    (void)state;
    assert_shows(HZD_GB2312, "A\xE9\x46Z", U"A" PLACEHOLDER U"Z");         /* GBK */
    assert_shows(HZD_GB2312, "A\x95\x32\x82\x36Z", U"A" PLACEHOLDER U"Z"); /* GB18030 */
    assert_shows(HZD_GB2312, "A\x80Z\xFFZ", U"A" PLACEHOLDER U"Z" PLACEHOLDER U"Z");
    assert_shows(HZD_GB2312, "\xD6 \xD6\nZ", PLACEHOLDER U" " PLACEHOLDER U"\nZ");
    assert_shows(HZD_GB2312, "\xD6\x35\xD6\xD0", PLACEHOLDER U"5中");
}

static void nothing_is_read_past_a_cut_off_end(void **state)
{
    (void)state;
    assert_shows(HZD_UTF8, "A\xE4", U"A" PLACEHOLDER);
    assert_shows(HZD_UTF8, "A\xE4\xB8", U"A" PLACEHOLDER);
    assert_shows(HZD_UTF8, "A\xF0\xA0\x80", U"A" PLACEHOLDER);
    assert_shows(HZD_GB2312, "A\xD6", U"A" PLACEHOLDER);
    assert_shows(HZD_GB2312, "A\xD6\x35", U"A" PLACEHOLDER U"5");
}

static void the_stated_encoding_decides(void **state)
{
    (void)state;
    assert_shows(HZD_GB2312, "\xD7\xB4\xCC\xAC", U"状态");
    assert_shows(HZD_UTF8, "\xD7\xB4\xCC\xAC", PLACEHOLDER PLACEHOLDER);
}

static void marks_from_editors_take_no_room(void **state)
{
    (void)state;
    assert_shows(HZD_UTF8, "\xEF\xBB\xBF温度\r\n2\t5\r", U"温度\n2 5");
    assert_shows(HZD_UTF8, "\r", U"");
}

static void a_limit_ends_the_string_even_inside_a_character(void **state)
{
    static const char32_t *const shown[] = {U"", U"A", U"A" PLACEHOLDER, U"A" PLACEHOLDER, U"A中"};
    const face_t face = rom_face();
    const look_t look = look_of(&face, 0);
    hzd_string_t string = hzd_utf8("A中\n文");

    (void)state;
    for (string.limit = 0; string.limit < COUNT_OF(shown); string.limit++) {
        assert_string_shows(&look, string, shown[string.limit]);
    }
}

static void null_is_an_empty_string(void **state)
{
    const face_t face = rom_face();
    const look_t look = look_of(&face, 0);

    (void)state;
    assert_string_shows(&look, hzd_utf8(NULL), U"");
    draw_plainly(NULL, HZD_GB2312);
    assert_as_expected();
}

static void every_call_reads_random_bytes_alike(void **state)
{
    static const uint8_t awkward[] = {'A',  '5',  '\r', '\n', 0x7F, 0x80, 0x81, 0xA1, 0xB8,
                                      0xBB, 0xBF, 0xC2, 0xD6, 0xE0, 0xE4, 0xEF, 0xF0, 0xFF};
    const face_t face = rom_face();
    look_t look = look_of(&face, 0);

    (void)state;
    look.style.colour = HZD_XOR(HZD_YELLOW);
    look.style.background = HZD_XOR(HZD_BLUE);
    for (int seed = 0; seed < 1000; seed++) {
        const hzd_encoding_t encoding = seed % 2 ? HZD_UTF8 : HZD_GB2312;
        uint8_t given[12] = {0};

        seed_chance(seed);
        for (int i = between(0, COUNT_OF(given) - 2); i >= 0; i--) {
            given[i] = ANY_OF(awkward);
        }
        const char *bytes = exact_copy(given, strlen((const char *)given) + 1);

        /* Two drawings in XOR cancel out only if they are the same. */
        hzd_text_at(&rig.screen, &look.style, 3, 2, hzd_string(hzd_in_flash(bytes), encoding));
        put_through_cursor(&look, bytes, encoding);
        hzd_text_at(&rig.screen, &look.style, 3, 2, hzd_string(hzd_in_ram(bytes), encoding));
        (encoding == HZD_UTF8 ? hzd_text : hzd_text_gb2312)(
            &rig.screen, &rig.font, 3, 2, bytes, look.style.colour, look.style.background);
    }
    assert_picture("");
}

static void widths_add_up_and_saturate(void **state)
{
    static char hanzi[4096 * 2 + 1];
    const hzd_style_t style = {.font = &rig.font};

    (void)state;
    for (hzd_encoding_t encoding = HZD_UTF8; encoding <= HZD_GB2312; encoding++) {
        assert_int_equal(hzd_text_width(&style, sample(U"温度25", encoding)), 48);
    }
    memset(hanzi, 0xD6, 16 * 2);
    assert_int_equal(hzd_text_width(&style, hzd_gb2312(hanzi)), 256);
    memset(hanzi, 0xD6, 4096 * 2);
    assert_int_equal(hzd_text_width(&style, hzd_gb2312(hanzi)), INT16_MAX);
}

static void assert_lands(int16_t x, int16_t y, uint8_t scale, const char32_t *text)
{
    const face_t face = rom_face();
    look_t look = look_of(&face, 0);

    look.style.scale = scale;
    start_from_a_pattern();
    hzd_text_at(&rig.screen, &look.style, x, y, sample(text, HZD_UTF8));
    expect_text(&look, x, y, text);
    assert_as_expected();
}

static void text_off_the_top_left_shows_its_lower_right_part(void **state)
{
    (void)state;
    assert_lands(-3, -2, 1, U"中");
    assert_lands(-3, -2, 2, U"中");
}

static void a_line_does_not_jump_at_minus_129(void **state)
{
    (void)state;
    assert_lands(-128, 0, 1, U"一二三四五六七八九十甲乙丙丁戊己庚辛壬癸");
    assert_lands(-129, 0, 1, U"一二三四五六七八九十甲乙丙丁戊己庚辛壬癸");
}

static void a_cursor_moves_on_and_takes_changes_of_style(void **state)
{
    hzd_style_t style = {.font = &rig.font, .line_gap = 3};
    hzd_cursor_t cursor;

    (void)state;
    hzd_cursor_init(&cursor, &rig.screen, &style, 10, 20, HZD_GB2312);
    hzd_cursor_put(&cursor, '\xD6');
    assert_int_equal(cursor.x, 10);
    hzd_cursor_put(&cursor, '\xD0');
    assert_int_equal(cursor.x, 26);
    style.scale = 2;
    hzd_cursor_put(&cursor, '\n');
    assert_int_equal(cursor.x, 10);
    assert_int_equal(cursor.y, 55);
    cursor.x = INT16_MAX - 1;
    hzd_cursor_put(&cursor, 'A');
    assert_int_equal(cursor.x, INT16_MAX);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(malformed_utf8_is_one_placeholder),
        RIG_TEST(what_gb2312_lacks_is_one_placeholder),
        RIG_TEST(nothing_is_read_past_a_cut_off_end),
        RIG_TEST(the_stated_encoding_decides),
        RIG_TEST(marks_from_editors_take_no_room),
        RIG_TEST(a_limit_ends_the_string_even_inside_a_character),
        RIG_TEST(null_is_an_empty_string),
        RIG_TEST(every_call_reads_random_bytes_alike),
        RIG_TEST(widths_add_up_and_saturate),
        RIG_TEST(text_off_the_top_left_shows_its_lower_right_part),
        RIG_TEST(a_line_does_not_jump_at_minus_129),
        RIG_TEST(a_cursor_moves_on_and_takes_changes_of_style),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
