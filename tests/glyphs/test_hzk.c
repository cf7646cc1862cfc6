/* The HZK files met in the wild, made here from the packaged 24-pixel font. */
#include "../tools/support.h"

#include "base/gb2312.h"
#include "encode/scan.h"
#include "read/font_source.h"

static font_source_t original;

static int open_original(void **state)
{
    problem_t problem;

    (void)state;
    return !font_source_open(&original, HZD_PCF_GB24ST, 24, &problem);
}

static int close_original(void **state)
{
    (void)state;
    font_source_close(&original);
    return 0;
}

static const char *scratch_hzk24(size_t first_zone, size_t size, scan_order_t order)
{
    bytes_t file = {0};

    for (size_t cell = (first_zone - 1) * 94; file.size < size; cell++) {
        glyph_t glyph;
        problem_t problem;

        if (cell >= GB2312_CELLS || font_source_glyph(&original, gb2312_character_of_cell(cell),
                                                      &glyph, &problem) != LOOKUP_FOUND) {
            glyph_clear(&glyph, 24, 24);
        }
        scan_append(&glyph, (scan_t){.order = order}, &file);
    }
    const char *path = scratch_file(file.data, file.size);
    bytes_free(&file);
    return path;
}

static void assert_holds(const char *path, hzk_layout_t layout, const uint32_t *text,
                         uint32_t lacking)
{
    font_source_t font;
    problem_t problem;

    assert_true(
        font_source_choose(&font, &(font_choice_t){.path = path, .hzk_layout = layout}, &problem));
    assert_int_equal(font.height, 24);
    assert_false(font_source_has(&font, lacking));
    for (; *text != 0; text++) {
        glyph_t expected;
        glyph_t glyph;

        assert_int_equal(font_source_glyph(&original, *text, &expected, &problem), LOOKUP_FOUND);
        assert_int_equal(font_source_glyph(&font, *text, &glyph, &problem), LOOKUP_FOUND);
        assert_memory_equal(glyph.ink, expected.ink, 24 * 24);
    }
    font_source_close(&font);
}

static void hzk24_from_zone_16_is_read_in_either_layout(void **state)
{
    (void)state;
    assert_holds(scratch_hzk24(16, 487296, SCAN_COLUMNS), HZK_DETECT, U"啊倚齄", U'，');
    assert_holds(scratch_hzk24(16, 487296, SCAN_ROWS), HZK_DETECT, U"啊倚齄", U'，');
}

static void hzk24_from_zone_1_is_read_in_either_layout(void **state)
{
    (void)state;
    assert_holds(scratch_hzk24(1, 588816, SCAN_ROWS), HZK_DETECT, U"，啊倚齄", 'A');
    assert_holds(scratch_hzk24(1, 636192, SCAN_COLUMNS), HZK_DETECT, U"，啊倚齄", 'A');
}

static void hzk24_of_symbols_needs_its_layout_stated(void **state)
{
    const char *path = scratch_hzk24(1, 60912, SCAN_COLUMNS);
    font_source_t font;
    problem_t problem;

    (void)state;
    assert_false(font_source_open(&font, path, 24, &problem));
    assert_problem(&problem, path,
                   "60912 bytes is the size of an HZK24, but its layout is unclear; add "
                   "--hzk-layout rows or columns");
    assert_holds(path, HZK_COLUMNS, U"，℃Ａ", U'啊');
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hzk24_from_zone_16_is_read_in_either_layout),
        cmocka_unit_test(hzk24_from_zone_1_is_read_in_either_layout),
        cmocka_unit_test(hzk24_of_symbols_needs_its_layout_stated),
    };

    return cmocka_run_group_tests(tests, open_original, close_original);
}
