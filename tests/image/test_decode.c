/* Picture files as programs save them, and as accidents leave them. */
#include "assert_art.h"
#include "samples.h"

#include "image/convert.h"

#include <png.h>
#include <string.h>

/* These two free the file. */
static void assert_shows(bytes_t file, const char *art)
{
    raster_t raster = {0};
    problem_t problem;

    if (!picture_convert("f", &file, &default_conversion, &raster, &problem)) {
        fail_msg("%s", problem.text);
    }
    assert_art(raster, art);
    bytes_free(&file);
}

static void assert_refused(bytes_t file, const char *cause)
{
    raster_t raster;
    problem_t problem;

    assert_false(picture_convert("f", &file, &default_conversion, &raster, &problem));
    if (strstr(problem.text, cause) == NULL) {
        fail_msg("'%s' does not say '%s'", problem.text, cause);
    }
    bytes_free(&file);
}

static bytes_t patched(bytes_t file, size_t at, const char *patch, size_t size)
{
    memcpy(file.data + at, patch, size);
    return file;
}

static size_t frame_header_at(const bytes_t *jpeg)
{
    size_t at = 0;

    while (memcmp(jpeg->data + at, "\xFF\xC0", 2) != 0) {
        at++;
    }
    return at;
}

static void bmp_of_any_depth_direction_and_palette_order(void **state)
{
    static const unsigned depths[] = {1, 4, 8, 24, 32};

    (void)state;
    for (size_t i = 0; i < 5; i++) {
        assert_shows(sample_bmp((bmp_style_t){.depth = depths[i]}), sample_art);
        assert_shows(sample_bmp((bmp_style_t){depths[i], .top_down = true}), sample_art);
        assert_shows(sample_bmp((bmp_style_t){depths[i], .white_first = depths[i] <= 8}),
                     sample_art);
    }
}

static void png_of_any_type_with_and_without_transparency(void **state)
{
    static const int kinds[][2] = {
        {PNG_COLOR_TYPE_GRAY, 1},    {PNG_COLOR_TYPE_GRAY, 4},    {PNG_COLOR_TYPE_GRAY, 8},
        {PNG_COLOR_TYPE_GRAY, 16},   {PNG_COLOR_TYPE_GA, 8},      {PNG_COLOR_TYPE_GA, 16},
        {PNG_COLOR_TYPE_PALETTE, 1}, {PNG_COLOR_TYPE_PALETTE, 8}, {PNG_COLOR_TYPE_RGB, 8},
        {PNG_COLOR_TYPE_RGB, 16},    {PNG_COLOR_TYPE_RGBA, 8},    {PNG_COLOR_TYPE_RGBA, 16}};

    (void)state;
    for (size_t i = 0; i < sizeof kinds / sizeof kinds[0]; i++) {
        for (int way = 0; way < 4; way++) {
            assert_shows(sample_png((png_style_t){kinds[i][0], kinds[i][1], way & 1, way & 2}),
                         sample_art);
        }
    }
}

static void gif_frame_lies_on_its_screen(void **state)
{
    (void)state;
    assert_shows(sample_gif((gif_style_t){0}), sample_art);
    assert_shows(sample_gif((gif_style_t){.clear_paper = true}), sample_art);
    assert_shows(sample_gif((gif_style_t){.margin = 1}), "............\n"
                                                         ".###.......#\n"
                                                         ".#..#####...\n"
                                                         ".#........#.\n");
}

static void jpeg_is_set_upright(void **state)
{
    (void)state;
    assert_shows(sample_jpeg((jpeg_style_t){0}), sample_art);
    assert_shows(sample_jpeg((jpeg_style_t){.progressive = true}), sample_art);
    assert_shows(sample_jpeg((jpeg_style_t){.orientation = 3}), ".#........#\n"
                                                                "...#####..#\n"
                                                                "#.......###\n");
    assert_shows(sample_jpeg((jpeg_style_t){.orientation = 6}),
                 "###\n..#\n..#\n.#.\n.#.\n.#.\n.#.\n.#.\n...\n#..\n..#\n");
}

static void file_cut_off_anywhere_is_refused(void **state)
{
    bytes_t files[] = {sample_bmp((bmp_style_t){.depth = 4}), sample_gif((gif_style_t){true, 0}),
                       sample_png((png_style_t){.depth = 8}), sample_jpeg((jpeg_style_t){0}),
                       sample_jpeg((jpeg_style_t){.progressive = true})};

    (void)state;
    for (size_t i = 0; i < sizeof files / sizeof files[0]; i++) {
        for (size_t size = 0; size < files[i].size; size++) {
            bytes_t part = {0};

            bytes_append(&part, files[i].data, size);
            assert_refused(part, size < 18 ? "f: " : "is cut off");
        }
        bytes_free(&files[i]);
    }
}

static void pixels_that_stop_short_of_a_proper_end_are_refused(void **state)
{
    const bytes_t jpeg = sample_jpeg((jpeg_style_t){0});

    (void)state;
    assert_refused(patched(sample_gif((gif_style_t){0}), 26, "\4", 1), "its pixels stop short");
    assert_refused(patched(jpeg, frame_header_at(&jpeg) + 5, "\0\x40", 2), "the JPEG is damaged");
}

static void absurd_size_is_refused_before_decoding(void **state)
{
    const char *cause = "60000 x 60000 pixels is too large";
    const bytes_t jpeg = sample_jpeg((jpeg_style_t){0});

    (void)state;
    assert_refused(
        patched(sample_bmp((bmp_style_t){.depth = 24}), 18, "\x60\xEA\0\0\x60\xEA\0\0", 8), cause);
    assert_refused(
        patched(sample_png((png_style_t){.depth = 8}), 16, "\0\0\xEA\x60\0\0\xEA\x60", 8), cause);
    assert_refused(patched(sample_gif((gif_style_t){0}), 6, "\x60\xEA\x60\xEA", 4), cause);
    assert_refused(patched(jpeg, frame_header_at(&jpeg) + 5, "\xEA\x60\xEA\x60", 4), cause);
    assert_refused(patched(sample_bmp((bmp_style_t){.depth = 24}), 18, "\0", 1), "has no pixels");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bmp_of_any_depth_direction_and_palette_order),
        cmocka_unit_test(png_of_any_type_with_and_without_transparency),
        cmocka_unit_test(gif_frame_lies_on_its_screen),
        cmocka_unit_test(jpeg_is_set_upright),
        cmocka_unit_test(file_cut_off_anywhere_is_refused),
        cmocka_unit_test(pixels_that_stop_short_of_a_proper_end_are_refused),
        cmocka_unit_test(absurd_size_is_refused_before_decoding),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
