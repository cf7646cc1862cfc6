/* The Font format: its runs, and the glyphs of each kind of source. */
#include "support.h"

#include "encode/font_encoder.h"

#include <unistd.h>

static bytes_t encoded;

/* The font lasts until the next call. */
static const uint8_t *encode(font_request_t request)
{
    problem_t problem;

    bytes_free(&encoded);
    if (!font_encode(&request, &encoded, &problem)) {
        fail_msg("%s", problem.text);
    }
    assert_int_equal(le32(encoded.data + 12), encoded.size);
    return encoded.data;
}

static const uint8_t *encode_text(const char *path, int height, const uint32_t *text,
                                  font_runs_t runs)
{
    return encode(
        (font_request_t){.path = path, .height = height, .characters = text, .runs = runs});
}

static void assert_refused(const char *path, const uint32_t *text, const char *cause)
{
    const font_request_t request = {
        .path = path, .height = 16, .characters = text, .runs = FONT_RUNS_BOTH};
    bytes_t font = {0};
    problem_t problem;

    assert_false(font_encode(&request, &font, &problem));
    assert_problem(&problem, path, cause);
    assert_int_equal(font.size, 0);
}

static void small_font_is_exactly_these_bytes(void **state)
{
    static const char glyphs[] = BDF_GLYPH(65, 2, "1 1 0 0", "80") /* A */
        BDF_GLYPH(66, 2, "1 1 1 0", "80")                          /* B */
        BDF_GLYPH(67, 3, "1 1 2 -1", "80")                         /* C */
        BDF_GLYPH(20013, 9, "9 1 0 0", "FF80");                    /* 中 */
    static const char expected[] = "HZDF\1\2\1\0\3\0\1\0\x3A\0\0\0"
                                   "\x41\x00\2\2\x34\0\0\0"
                                   "\x43\x00\1\3\x38\0\0\0"
                                   "\x2D\x4E\1\x09\x30\0\0\0"
                                   "\xD0\xD6\1\x09\x30\0\0\0"
                                   "\xFF\x80\0\0"
                                   "\x80\0\x40\0\0\x20";

    (void)state;
    encode_text(scratch_bdf("ISO10646", "1", 1, 1, glyphs), 2, U"C中BA中A", FONT_RUNS_BOTH);
    assert_int_equal(encoded.size, sizeof expected - 1);
    assert_memory_equal(encoded.data, expected, sizeof expected - 1);
}

static void no_characters_give_a_bare_header(void **state)
{
    (void)state;
    encode_text(HZD_PCF_8X16, 16, U"", FONT_RUNS_BOTH);
    assert_int_equal(encoded.size, 16);
}

static void only_the_lists_asked_for_are_written(void **state)
{
    const uint8_t *font = encode_text(HZD_PCF_6X12, 12, U"A°", FONT_RUNS_UNICODE);

    (void)state;
    assert_non_null(find_glyph(font, BY_UNICODE, U'°').rows);
    assert_int_equal(le16(font + 10), 0);

    font = encode_text(HZD_PCF_6X12, 12, U"A°", FONT_RUNS_GB2312);
    assert_non_null(find_glyph(font, BY_GB2312, 0xA1E3).rows);
    assert_null(find_glyph(font, BY_UNICODE, U'°').rows);
    assert_non_null(find_glyph(font, BY_UNICODE, 'A').rows);
}

static void run_is_split_after_255_codes(void **state)
{
    uint32_t text[301] = {0};

    (void)state;
    for (uint32_t i = 0; i < 300; i++) {
        text[i] = 0x100 + i;
    }
    const uint8_t *font = encode_text(HZD_PCF_6X12, 12, text, FONT_RUNS_UNICODE);
    assert_int_equal(le16(font + 8), 2);
    assert_memory_equal(font + 16, "\x00\x01\xFF\x06", 4);
    assert_memory_equal(font + 24, "\xFF\x01\x2D\x06", 4);
}

static void both_lists_reach_every_glyph_of_an_hzk16(void **state)
{
    bytes_t hzk16 = genuine_hzk16();
    const uint8_t *font = encode((font_request_t){.path = scratch_file(hzk16.data, hzk16.size),
                                                  .height = 16,
                                                  .all_gb2312 = true,
                                                  .runs = FONT_RUNS_BOTH});
    const uint32_t runs = le16(font + 8) + le16(font + 10);

    (void)state;
    assert_int_equal(font[6], 14);
    assert_int_equal(encoded.size, 16 + runs * 8 + 7445 * 32);
    for (uint32_t cell = 0; cell < 87 * 94; cell++) {
        const uint32_t code = 0xA1A1 + cell / 94 * 256 + cell % 94;
        const uint32_t character = decode_with("GB2312", code);
        const uint8_t *rows = find_glyph(font, BY_GB2312, code).rows;

        assert_ptr_equal(find_glyph(font, BY_UNICODE, character).rows, rows);
        if (character != 0) {
            assert_ptr_equal(find_glyph(font, BY_UNICODE, decode_with("GBK", code)).rows, rows);
            assert_memory_equal(rows, hzk16.data + cell * 32, 32);
        }
    }
    bytes_free(&hzk16);
}

static void large_font_is_listed_by_gb2312_alone(void **state)
{
    const uint8_t *font = encode((font_request_t){
        .path = HZD_PCF_GB24ST, .height = 24, .all_gb2312 = true, .runs = FONT_RUNS_GB2312});

    (void)state;
    assert_memory_equal(font, "HZDF\1\x18\x16\0\0\0", 10);
    assert_int_equal(encoded.size, 16 + le16(font + 10) * 8 + 7445 * 72);
    assert_glyph(find_glyph(font, BY_GB2312, 0xD2BB), 9,
                 "....................#... ...................###.. .######################.");
}

static void either_reading_of_a_disputed_code_finds_the_glyph(void **state)
{
    const char *path = scratch_bdf("ISO10646", "1", 14, 2, BDF_GLYPH(183, 2, "1 1 0 6", "80"));

    (void)state;
    assert_glyph(find_glyph(encode_text(path, 16, U"·", FONT_RUNS_BOTH), BY_GB2312, 0xA1A4), 7,
                 "#.");
    assert_glyph(find_glyph(encode_text(path, 16, U"・", FONT_RUNS_BOTH), BY_GB2312, 0xA1A4), 7,
                 "#.");
}

static void eight_bit_gb_codes_are_read(void **state)
{
    static const char glyphs[] = BDF_GLYPH(54992, 3, "2 1 0 0", "C0"); /* D6D0 */
    const uint8_t *font =
        encode_text(scratch_bdf("GBK", "0", 14, 2, glyphs), 16, U"中", FONT_RUNS_UNICODE);

    (void)state;
    assert_glyph(find_glyph(font, BY_UNICODE, U'中'), 13, "##.");
}

static void descender_hangs_below_the_baseline(void **state)
{
    const uint8_t *font = encode_text(HZD_PCF_6X12, 12, U"Hg", FONT_RUNS_UNICODE);

    (void)state;
    assert_int_equal(font[6], 10);
    assert_glyph(find_glyph(font, BY_UNICODE, 'H'), 3,
                 "#...#. #...#. #...#. #####. #...#. #...#. #...#.");
    assert_glyph(find_glyph(font, BY_UNICODE, 'g'), 5,
                 ".###.. #...#. #...#. #...#. .####. ....#. .###..");
}

static void ink_outside_the_cell_is_moved_in(void **state)
{
    static const char glyphs[] = BDF_GLYPH(106, 3, "2 2 -1 -3", "40\nC0");
    const uint8_t *font =
        encode_text(scratch_bdf("ISO10646", "1", 14, 2, glyphs), 16, U"j", FONT_RUNS_UNICODE);

    (void)state;
    assert_glyph(find_glyph(font, BY_UNICODE, 'j'), 14, ".#. ##.");
}

static void font_with_line_spacing_gets_a_baseline_that_fits(void **state)
{
    static const char glyphs[] = BDF_GLYPH(72, 2, "1 1 0 0", "80") /* H */
        BDF_GLYPH(103, 2, "1 1 0 -4", "80");                       /* g */
    const uint8_t *font =
        encode_text(scratch_bdf("ISO10646", "1", 15, 4, glyphs), 16, U"Hg", FONT_RUNS_UNICODE);

    (void)state;
    assert_int_equal(font[6], 12);
    assert_glyph(find_glyph(font, BY_UNICODE, 'H'), 11, "#.");
    assert_glyph(find_glyph(font, BY_UNICODE, 'g'), 15, "#.");
}

static void outline_font_has_its_own_advances_and_one_baseline(void **state)
{
    (void)state;
    if (access(HZD_OUTLINE_FONT, R_OK) != 0) {
        skip();
    }
    const uint8_t *font = encode_text(HZD_OUTLINE_FONT, 24, U"中Wil", FONT_RUNS_BOTH);
    const stored_glyph_t stem = find_glyph(font, BY_UNICODE, 'l');
    const uint8_t ascent = font[6];

    assert_int_equal(find_glyph(font, BY_GB2312, 0xD6D0).width, 24);
    assert_in_range(find_glyph(font, BY_UNICODE, 'W').width, 17, 24);
    assert_in_range(stem.width, 4, 8);
    assert_true(stem.rows[ascent - 1] != 0 && stem.rows[ascent] == 0);
}

static void character_that_cannot_be_stored_is_named(void **state)
{
    bytes_t hzk16 = genuine_hzk16();

    (void)state;
    assert_refused(HZD_PCF_GB16ST, U"中镕", "no glyph for 镕 (U+9555)");
    assert_refused(HZD_PCF_GB16ST, U"A", "no glyph for A (U+0041)");
    assert_refused(HZD_PCF_GB16ST, U"\n", "no glyph for U+000A");
    assert_refused(HZD_PCF_8X16, U"中", "no glyph for 中 (U+4E2D)");
    assert_refused(scratch_file(hzk16.data, hzk16.size), U"ß", "no glyph for ß (U+00DF)");
    assert_refused(HZD_PCF_GB16ST, U"\U00020000",
                   "U+20000 is beyond U+FFFF, where the font format ends");
    bytes_free(&hzk16);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_font_is_exactly_these_bytes),
        cmocka_unit_test(no_characters_give_a_bare_header),
        cmocka_unit_test(only_the_lists_asked_for_are_written),
        cmocka_unit_test(run_is_split_after_255_codes),
        cmocka_unit_test(both_lists_reach_every_glyph_of_an_hzk16),
        cmocka_unit_test(large_font_is_listed_by_gb2312_alone),
        cmocka_unit_test(either_reading_of_a_disputed_code_finds_the_glyph),
        cmocka_unit_test(eight_bit_gb_codes_are_read),
        cmocka_unit_test(descender_hangs_below_the_baseline),
        cmocka_unit_test(ink_outside_the_cell_is_moved_in),
        cmocka_unit_test(font_with_line_spacing_gets_a_baseline_that_fits),
        cmocka_unit_test(outline_font_has_its_own_advances_and_one_baseline),
        cmocka_unit_test(character_that_cannot_be_stored_is_named),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
