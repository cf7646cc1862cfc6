/* Bytes and addresses that are known to be right on the real board. */
#include <string.h>

#include "support.h"

/* Puts three dots in place of the glyph at `address`, and expects the hanzi to show them. */
static void assert_glyph_is_read_from(const char *hanzi, uint32_t address)
{
    uint8_t *glyph = ROM->bytes + address;

    rig_load_genuine_hzk16();
    assert_int_equal(hzd_rom_font_open(&rig.font), HZD_OK);
    memset(glyph, 0, 32);
    glyph[0] = 0xA0;
    glyph[31] = 0x01;
    hzd_text_gb2312(SCREEN, &rig.font, 0, 0, hanzi, HZD_WHITE, HZD_BLACK);
    assert_picture("7.7", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
                   "...............7");
}

static void draw_genuine(const char *hanzi)
{
    rig_load_genuine_hzk16();
    assert_int_equal(hzd_rom_font_open(&rig.font), HZD_OK);
    hzd_text_gb2312(SCREEN, &rig.font, 0, 0, hanzi, HZD_WHITE, HZD_BLACK);
}

/* Sixteen pixels from (x, y) in steps of (dx, dy), the first in the high bit. */
static unsigned lit_bits(int x, int y, int dx, int dy)
{
    unsigned bits = 0;

    for (int i = 0; i < 16; i++) {
        bits = bits << 1 | (rig_pixel(x + i * dx, y + i * dy) == HZD_WHITE);
    }
    return bits;
}

static void row_0_lives_after_row_239(void **state)
{
    (void)state;
    hzd_pixel(SCREEN, 7, 0, HZD_RED);
    assert_int_equal(LCD->vram[0xEF02], 0x04);
}

static void a_pixel_may_straddle_two_bytes(void **state)
{
    (void)state;
    hzd_pixel(SCREEN, 13, 5, HZD_WHITE);
    assert_int_equal(LCD->vram[0x0404], 0x01);
    assert_int_equal(LCD->vram[0x0405], 0xC0);
}

static void the_last_pixel_of_a_cell_is_in_the_low_bits(void **state)
{
    (void)state;
    hzd_pixel(SCREEN, 15, 5, HZD_WHITE);
    assert_int_equal(LCD->vram[0x0404], 0x00);
    assert_int_equal(LCD->vram[0x0405], 0x07);
}

static void eight_pixels_take_three_bytes(void **state)
{
    static const uint8_t masks[8][3] = {{0xE0, 0, 0}, {0x1C, 0, 0}, {0x03, 0x80, 0},
                                        {0, 0x70, 0}, {0, 0x0E, 0}, {0, 0x01, 0xC0},
                                        {0, 0, 0x38}, {0, 0, 0x07}};

    (void)state;
    for (int16_t x = 0; x < 8; x++) {
        hzd_pixel(SCREEN, x, 1, HZD_WHITE);
        assert_memory_equal(LCD->vram, masks[x], 3);
        hzd_pixel(SCREEN, x, 1, HZD_BLACK);
    }
}

static void a_colour_is_red_green_and_blue_from_the_high_bit(void **state)
{
    static const hzd_colour_t colours[] = {HZD_BLACK, HZD_BLUE,    HZD_GREEN,  HZD_CYAN,
                                           HZD_RED,   HZD_MAGENTA, HZD_YELLOW, HZD_WHITE};

    (void)state;
    for (int value = 0; value < 8; value++) {
        hzd_pixel(SCREEN, 319, 239, colours[value]);
        assert_int_equal(LCD->vram[0xEE77], value);
    }
}

static void hanzi_are_at_their_hzk16_offsets(void **state)
{
    (void)state;
    assert_glyph_is_read_from("\xB0\xA1", 0xB040);  /* 啊 */
    assert_glyph_is_read_from("\xCE\xD2", 0x216E0); /* 我 */
    assert_glyph_is_read_from("\xD6\xD0", 0x274A0); /* 中 */
}

static void tang_is_near_the_end_of_page_3(void **state)
{
    (void)state;
    assert_glyph_is_read_from("\xCC\xC6", 130528); /* 唐 */
    assert_glyph_is_read_from("\xCC\xC6", 3 * HZD_PAGE_BYTES + (0xFDE0 - COLOUR_BOARD_WINDOW));
    assert_int_equal(rig.bus->lines.rom_page, 3);
}

static void zhong_has_its_known_rows(void **state)
{
    static const uint16_t rows[] = {0x0100, 0x0100, 0x0104, 0x7FFE, 0x4104, 0x4104, 0x4104, 0x4104,
                                    0x7FFC, 0x4104, 0x0100, 0x0100, 0x0100, 0x0100, 0x0100, 0x0100};

    (void)state;
    draw_genuine("\xD6\xD0"); /* 中 */
    for (int y = 0; y < 16; y++) {
        assert_int_equal(lit_bits(0, y, 1, 0), rows[y]);
    }
}

static void yi_has_its_known_columns(void **state)
{
    static const uint16_t columns[] = {0x0100, 0x0200, 0x0400, 0x1FFF, 0xE200, 0x2200,
                                       0x22FC, 0x2688, 0x2A88, 0xF288, 0x2AFA, 0x2601,
                                       0x63FE, 0x2600, 0x0200, 0x0000};

    (void)state;
    draw_genuine("\xD2\xD0"); /* 倚 */
    for (int x = 0; x < 16; x++) {
        assert_int_equal(lit_bits(x, 0, 0, 1), columns[x]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(row_0_lives_after_row_239),
        RIG_TEST(a_pixel_may_straddle_two_bytes),
        RIG_TEST(the_last_pixel_of_a_cell_is_in_the_low_bits),
        RIG_TEST(eight_pixels_take_three_bytes),
        RIG_TEST(a_colour_is_red_green_and_blue_from_the_high_bit),
        RIG_TEST(hanzi_are_at_their_hzk16_offsets),
        RIG_TEST(tang_is_near_the_end_of_page_3),
        RIG_TEST(zhong_has_its_known_rows),
        RIG_TEST(yi_has_its_known_columns),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
