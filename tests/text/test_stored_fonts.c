/* Fonts in the stored format: subsets, layouts, maps and damage. */
#include "support/reference.h"

#include <string.h>

#define FONT_TEST(test) cmocka_unit_test_setup_teardown(test, rig_start, free_fonts)

static const uint8_t *guarded_font;

static uint8_t *subset(const char32_t *characters, font_runs_t runs)
{
    return packaged_font((font_request_t){HZD_PCF_GB16ST, 16, characters, .runs = runs});
}

static void assert_shows(const face_t *face, hzd_string_t string, const char32_t *shown)
{
    const look_t look = look_of(face, 0);

    start_from_a_pattern();
    hzd_text_at(&rig.screen, &look.style, 5, 7, string);
    expect_text(&look, 5, 7, shown);
    assert_as_expected();
    assert_int_equal(hzd_text_width(&look.style, string), widest_line(&look, shown));
}

static void a_subset_shows_a_placeholder_for_what_it_lacks(void **state)
{
    (void)state;
    for (int layout = 0; layout < LAYOUT_COUNT; layout++) {
        const face_t face = stored_face(subset(U"中文", FONT_RUNS_BOTH), layout);

        for (hzd_encoding_t encoding = HZD_UTF8; encoding <= HZD_GB2312; encoding++) {
            const hzd_string_t string = sample(U"中国文", encoding);

            assert_shows(&face, string, U"中" PLACEHOLDER U"文");
            assert_int_equal(hzd_text_width(&(hzd_style_t){.font = &face.font}, string), 48);
        }
    }
}

static void a_font_listed_by_gb2312_needs_a_map_for_utf8(void **state)
{
    face_t face = stored_face(subset(U"中文", FONT_RUNS_BOTH), ROWS_MSB);
    const uint8_t *font = subset(U"中文", FONT_RUNS_GB2312);

    (void)state;
    assert_int_equal(hzd_font_open(&face.font, hzd_in_flash(font)), HZD_OK);
    assert_shows(&face, sample(U"中文", HZD_GB2312), U"中文");
    assert_shows(&face, sample(U"中文", HZD_UTF8), PLACEHOLDER PLACEHOLDER);
    hzd_font_use_flash_map(&face.font);
    assert_shows(&face, sample(U"中镕国文", HZD_UTF8), U"中" PLACEHOLDER PLACEHOLDER U"文");
}

static void a_bad_header_is_refused_and_leaves_placeholders(void **state)
{
    static const struct {
        uint8_t at, value;
        hzd_status_t status;
    } faults[] = {
        {3, 'I', HZD_ERROR_WRONG_FORMAT},                                   /* magic */
        {4, 0, HZD_ERROR_WRONG_FORMAT},                                     /* version */
        {4, 2, HZD_ERROR_NEWER_VERSION},   {5, 3, HZD_ERROR_WRONG_FORMAT},  /* height */
        {5, 128, HZD_ERROR_WRONG_FORMAT},  {6, 17, HZD_ERROR_WRONG_FORMAT}, /* ascent */
        {7, 3, HZD_ERROR_WRONG_FORMAT},                                     /* layout */
        {9, 1, HZD_ERROR_WRONG_FORMAT}, /* more runs than the size has room for */
        {11, 255, HZD_ERROR_WRONG_FORMAT}, {12, 0, HZD_ERROR_WRONG_FORMAT}, /* size */
    };
    face_t face = rom_face();

    (void)state;
    for (int i = 0; i < COUNT_OF(faults); i++) {
        uint8_t *font = subset(U"中文", FONT_RUNS_BOTH);

        font[faults[i].at] = faults[i].value;
        assert_int_equal(hzd_font_open(&face.font, hzd_in_ram(font)), faults[i].status);
        assert_shows(&face, hzd_utf8("中"), PLACEHOLDER);
    }
}

static void read_guarded(hzd_address_t address, void *buffer, uint16_t count)
{
    if (address + count > font_size(guarded_font)) {
        fail_msg("seed %d: a read outside the font", chance_seed());
    }
    memcpy(buffer, guarded_font + address, count);
}

/* Only the size is spared, because nothing else says where the font ends. */
static void a_damaged_font_is_never_read_past_its_size(void **state)
{
    enum {
        SIZE_AT = 12,
        RUNS_AT = 16,
        RUNS_END = RUNS_AT + 30 * 8
    };
    uint8_t *font = noise_font(12, 10, 20);
    uint8_t sound[RUNS_END];
    hzd_font_t opened;
    hzd_style_t style = {.font = &opened, .colour = HZD_WHITE};

    (void)state;
    guarded_font = font;
    memcpy(sound, font, sizeof sound);
    hzd_set_clip(&rig.screen, hzd_area(0, 0, 120, 24));
    for (int seed = 0; seed < 1500; seed++) {
        const hzd_encoding_t encoding = seed % 2 ? HZD_UTF8 : HZD_GB2312;

        seed_chance(seed);
        memcpy(font, sound, sizeof sound);
        for (int faults = between(1, 20); faults != 0; faults--) {
            const int at = one_in(20) ? between(5, SIZE_AT - 1) : between(RUNS_AT, RUNS_END - 1);

            font[at] = (uint8_t)between(0, one_in(2) ? 2 : 255);
        }
        hzd_font_open(&opened, hzd_in(read_guarded, 0));
        style.flags = (uint16_t)between(0, 0x3F);
        hzd_text_box(&rig.screen, &style, hzd_area(0, 0, 120, 24), sample(U"中AZ一M?", encoding));
    }
}

static void a_chain_is_followed_to_its_limit(void **state)
{
    face_t faces[HZD_FONT_CHAIN_LIMIT + 1];

    (void)state;
    faces[HZD_FONT_CHAIN_LIMIT] = rom_face();
    for (int i = HZD_FONT_CHAIN_LIMIT - 1; i >= 0; i--) {
        faces[i] = named_face("latin16p");
        chain(&faces[i], &faces[i + 1]);
    }
    assert_shows(&faces[1], hzd_utf8("i中"), U"i中");
    assert_shows(&faces[0], hzd_utf8("i中"), U"i" PLACEHOLDER);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        FONT_TEST(a_subset_shows_a_placeholder_for_what_it_lacks),
        FONT_TEST(a_font_listed_by_gb2312_needs_a_map_for_utf8),
        FONT_TEST(a_bad_header_is_refused_and_leaves_placeholders),
        FONT_TEST(a_damaged_font_is_never_read_past_its_size),
        FONT_TEST(a_chain_is_followed_to_its_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
