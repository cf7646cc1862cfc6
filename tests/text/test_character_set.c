/* Every code against the ROM's own bytes, with iconv to say what is where. */
#include "support/reference.h"

static const cell_t placeholder = {NULL, 16, 16, 14};

static void assert_cell_shown(const cell_t *cell, uint32_t code)
{
    for (int y = 0; y < cell->height; y++) {
        for (int x = 0; x < cell->width; x++) {
            if (rig_pixel(x, y) != (has_ink(cell, x, y) ? HZD_WHITE : HZD_BLACK)) {
                fail_msg("code %04X differs at (%d, %d)", code, x, y);
            }
        }
    }
}

/* The first call takes the fast path and the second the general one, which must change nothing. */
static void assert_draws(const char *bytes, hzd_encoding_t encoding, const cell_t *cell,
                         uint32_t code)
{
    static bool showed_placeholder;
    const hzd_style_t style = {.font = &rig.font, .colour = HZD_WHITE};
    const uint64_t *sent = &rig.bus->board.lcd.vram_bytes;
    const uint64_t before = *sent;
    hzd_cursor_t cursor;

    (encoding == HZD_UTF8 ? hzd_text : hzd_text_gb2312)(&rig.screen, &rig.font, 0, 0, bytes,
                                                        HZD_WHITE, HZD_BLACK);
    const uint64_t between_calls = *sent;
    hzd_cursor_init(&cursor, &rig.screen, &style, 0, 0, encoding);
    while (*bytes != '\0') {
        hzd_cursor_put(&cursor, *bytes++);
    }
    assert_int_equal(*sent, between_calls);
    assert_int_equal(cursor.x, cell->width);

    /* Most codes are placeholders, and one that follows another needs no second look. */
    if (cell->rows != NULL || !showed_placeholder || *sent != before) {
        assert_cell_shown(cell, code);
    }
    showed_placeholder = cell->rows == NULL;
}

static void assert_every_unicode_character(void)
{
    const face_t face = rom_face();
    int found = 0;

    for (char32_t character = 0x80; character <= 0xFFFF; character++) {
        const cell_t cell = cell_of(&face, character);
        const bool surrogate = character >= 0xD800 && character <= 0xDFFF;

        if (!surrogate && character != 0xFEFF) {
            assert_draws(encoded((char32_t[]){character, 0}, HZD_UTF8), HZD_UTF8, &cell, character);
            found += cell.rows != NULL;
        }
    }
    assert_int_equal(found, 7445 + 2);
}

static void assert_every_two_byte_code(void)
{
    static char32_t characters[0x10000];
    const face_t face = rom_face();
    int found = 0;

    for (char32_t character = 0x80; character <= 0xFFFF; character++) {
        characters[gb2312_code(character)] = character;
    }
    for (uint32_t code = 0x8140; code <= 0xFEFE; code++) {
        const uint8_t trail = (uint8_t)code;
        const char bytes[] = {(char)(code >> 8), (char)trail, '\0'};
        const cell_t cell = characters[code] != 0 ? cell_of(&face, characters[code]) : placeholder;

        if (trail >= 0x40 && trail != 0x7F && trail != 0xFF) {
            assert_draws(bytes, HZD_GB2312, &cell, code);
            found += cell.rows != NULL;
        }
    }
    assert_int_equal(found, 7445);
}

static int start_bare(void **state)
{
    const int status = rig_start(state);

    rig_load_genuine_hzk16();
    return hzd_rom_font_open(&rig.font) == HZD_OK ? status : -1;
}

static void the_default_rom_has_every_character_and_no_other(void **state)
{
    (void)state;
    assert_every_two_byte_code();
    assert_every_unicode_character();
}

static void so_has_a_bare_hzk16_with_the_flash_map(void **state)
{
    (void)state;
    assert_every_two_byte_code();
    hzd_font_use_flash_map(&rig.font);
    assert_every_unicode_character();
}

static void without_a_map_utf8_is_placeholders(void **state)
{
    (void)state;
    assert_draws("中", HZD_UTF8, &placeholder, U'中');
}

static void ascii_comes_from_the_roms_table(void **state)
{
    const face_t face = rom_face();

    (void)state;
    for (char32_t ascii = ' '; ascii <= 0x7F; ascii++) {
        const cell_t cell = cell_of(&face, ascii);

        assert_draws((char[]){(char)ascii, '\0'}, HZD_UTF8, &cell, ascii);
    }
}

static void bare_ascii_is_the_full_width_form_squeezed(void **state)
{
    const face_t face = rom_face();

    (void)state;
    for (char32_t ascii = ' '; ascii <= '~'; ascii++) {
        const cell_t wide = cell_of(&face, ascii == ' ' ? 0x3000 : ascii - '!' + U'！');
        uint8_t rows[16] = {0};

        for (int y = 0; y < 16; y++) {
            for (int x = 0; x < 16; x++) {
                rows[y] |= (uint8_t)(has_ink(&wide, x, y) << (7 - x / 2));
            }
        }
        assert_non_null(wide.rows);
        assert_draws((char[]){(char)ascii, '\0'}, HZD_GB2312, &(cell_t){rows, 8, 16, 14}, ascii);
    }
}

static void the_genuine_zhong_is_as_published(void **state)
{
    (void)state;
    hzd_text_gb2312(&rig.screen, &rig.font, 0, 0, "\xD6\xD0", HZD_RED, HZD_BLACK);
    /* clang-format off */
    assert_picture(".......4........",
                   ".......4........",
                   ".......4.....4..",
                   ".44444444444444.",
                   ".4.....4.....4..",
                   ".4.....4.....4..",
                   ".4.....4.....4..",
                   ".4.....4.....4..",
                   ".4444444444444..",
                   ".4.....4.....4..",
                   ".......4........",
                   ".......4........",
                   ".......4........",
                   ".......4........",
                   ".......4........",
                   ".......4........");
    /* clang-format on */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(the_default_rom_has_every_character_and_no_other),
        RIG_TEST(ascii_comes_from_the_roms_table),
        cmocka_unit_test_setup(so_has_a_bare_hzk16_with_the_flash_map, start_bare),
        cmocka_unit_test_setup(without_a_map_utf8_is_placeholders, start_bare),
        cmocka_unit_test_setup(bare_ascii_is_the_full_width_form_squeezed, start_bare),
        cmocka_unit_test_setup(the_genuine_zhong_is_as_published, start_bare),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
