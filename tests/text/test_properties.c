/* Random text in random fonts, styles and places, against the reference. */
#include "support/reference_box.h"

#include <string.h>

enum {
    CASES = 1500,
    CASES_PER_PATTERN = 100,
    MOST_CHARACTERS = 40,
    FACE_COUNT = 12,
    LONGEST_CHAIN = 3
};

typedef struct {
    face_t faces[LONGEST_CHAIN];
    look_t look;
    char32_t text[MOST_CHARACTERS + 1]; /* As it should show. */
    const char *bytes;
    hzd_string_t string;
    int16_t x, y;
} scene_t;

static face_t faces[FACE_COUNT];

static int make_faces(void **state)
{
    const int status = rig_start(state);
    const font_request_t hanzi24 = {HZD_PCF_GB24ST, 24, U"一中温度，…", .runs = FONT_RUNS_BOTH};
    const font_request_t hanzi16 = {HZD_PCF_GB16ST, 16, U"中文。", .runs = FONT_RUNS_BOTH};
    const face_t made[FACE_COUNT] = {
        named_face("latin12"),
        named_face("latin16p"),
        named_face("latin24"),
        stored_face(packaged_font(hanzi24), ROWS_MSB),
        stored_face(packaged_font(hanzi24), PAGES),
        stored_face(packaged_font(hanzi16), ROWS_LSB),
        stored_face(noise_font(12, 10, 12), ROWS_MSB),
        stored_face(noise_font(4, 4, 3), ROWS_MSB),
        stored_face(noise_font(13, 0, 90), ROWS_LSB),
        stored_face(noise_font(127, 127, 255), ROWS_MSB),
        stored_face(noise_font(21, 15, 255), PAGES),
        stored_face(noise_font(16, 14, 17), PAGES),
    };

    memcpy(faces, made, sizeof made);
    return status;
}

static int16_t extreme(void)
{
    static const int16_t edges[] = {INT16_MIN, -32700, -16384, -256, -129, 256, 32700, INT16_MAX};

    return (int16_t)(one_in(2) ? ANY_OF(edges) : between(INT16_MIN, INT16_MAX));
}

static int16_t usually_between(int least, int most)
{
    const int value = between(least, most);

    return (int16_t)(one_in(16) || value != (int16_t)value ? extreme() : value);
}

static void choose_look(scene_t *scene)
{
    const int count = one_in(2) ? 1 : between(2, LONGEST_CHAIN);
    hzd_style_t *style = &scene->look.style;

    for (int i = count - 1; i >= 0; i--) {
        scene->faces[i] = one_in(2) ? rom_face() : ANY_OF(faces);
        if (i + 1 < count) {
            chain(&scene->faces[i], &scene->faces[i + 1]);
        } else if (one_in(8)) {
            chain(&scene->faces[i], &scene->faces[0]);
        }
    }
    scene->look = look_of(scene->faces, (uint16_t)between(0, 0x3F));
    if (one_in(2)) {
        style->flags &= (uint16_t) ~(HZD_BOLD | HZD_UNDERLINE);
    }
    style->colour = (hzd_colour_t)between(0, 15);
    style->background = (hzd_colour_t)between(0, 15);
    style->scale = (uint8_t)between(0, one_in(12) ? 255 : one_in(3) ? 5 : 1);
    style->line_gap = (uint8_t)between(0, one_in(12) ? 255 : 3);
}

static void choose_text(scene_t *scene)
{
    static const char32_t alphabet[] = U"AABMWZgi125   \n\n\r\t\1.,()%一中中温度文，。（）…Ω镕𠀀";
    const hzd_encoding_t encoding = one_in(2) ? HZD_UTF8 : HZD_GB2312;
    char32_t given[MOST_CHARACTERS + 1] = {0};
    char32_t *shown = scene->text;

    for (int at = 0, length = between(0, MOST_CHARACTERS); at < length; at++) {
        given[at] = alphabet[between(0, COUNT_OF(alphabet) - 2)];
        if (given[at] != '\r') {
            *shown++ = given[at] == '\t' ? ' ' : given[at];
        }
    }
    *shown = 0;
    scene->bytes = encoded(given, encoding);
    scene->string =
        hzd_string(one_in(2) ? hzd_in_ram(scene->bytes) : hzd_in_flash(scene->bytes), encoding);
}

/* Far-off origins mostly come with coordinates that bring the text back to the panel. */
static void choose_place(scene_t *scene)
{
    const int16_t left = usually_between(-20, 20);
    const int16_t top = usually_between(-20, 20);
    const int reach = one_in(4) ? widest_line(&scene->look, scene->text) : 30;
    hzd_rect_t clip;

    clip.x = (int16_t)between(-10, 60);
    clip.y = (int16_t)between(-10, 40);
    clip.width = (int16_t)between(0, one_in(4) ? 400 : 160);
    clip.height = (int16_t)between(0, one_in(8) ? 300 : 100);
    hzd_set_clip(&rig.screen, clip);
    hzd_set_origin(&rig.screen, left, top);
    scene->x = usually_between(-reach - left, 100 - left);
    scene->y = usually_between(-line_height(&scene->look) - top, 50 - top);
}

static void for_random_scenes(int first_seed, void (*check)(scene_t *scene))
{
    for (int i = 0; i < CASES; i++) {
        scene_t scene;

        if (i % CASES_PER_PATTERN == 0) {
            start_from_a_pattern();
        }
        seed_chance(first_seed + i);
        choose_look(&scene);
        choose_text(&scene);
        choose_place(&scene);
        expect_no_change();
        check(&scene);
        assert_as_expected();
    }
}

static int saturated(int value)
{
    return value > INT16_MAX ? INT16_MAX : value;
}

static void check_text_at(scene_t *scene)
{
    const look_t *look = &scene->look;

    hzd_text_at(&rig.screen, &look->style, scene->x, scene->y, scene->string);
    expect_text(look, scene->x, scene->y, scene->text);
    assert_int_equal(hzd_text_width(&look->style, scene->string),
                     saturated(widest_line(look, scene->text)));
}

static void check_plain_text(scene_t *scene)
{
    hzd_style_t *style = &scene->look.style;

    style->flags = style->scale = style->line_gap = 0;
    (scene->string.encoding == HZD_UTF8 ? hzd_text : hzd_text_gb2312)(
        &rig.screen, style->font, scene->x, scene->y, scene->bytes, style->colour,
        style->background);
    expect_text(&scene->look, scene->x, scene->y, scene->text);
}

static void check_cursor(scene_t *scene)
{
    hzd_style_t *style = &scene->look.style;
    hzd_cursor_t cursor;

    /* A cursor stops at 32,767, which such an origin brings on to the panel. */
    if (hzd_get_origin(&rig.screen).x < -32000 || hzd_get_origin(&rig.screen).y < -32000) {
        return;
    }
    hzd_cursor_init(&cursor, &rig.screen, style, scene->x, scene->y,
                    (hzd_encoding_t)scene->string.encoding);
    for (const char *at = scene->bytes; *at != '\0'; at++) {
        hzd_cursor_put(&cursor, *at);
    }
    style->flags &= (uint16_t) ~(HZD_ALIGN_CENTRE | HZD_ALIGN_RIGHT);
    expect_text(&scene->look, scene->x, scene->y, scene->text);
}

static hzd_rect_t any_box(const scene_t *scene)
{
    const int16_t width = usually_between(-2, 200);

    return hzd_area(scene->x, scene->y, width, usually_between(-2, 120));
}

static void check_box(scene_t *scene)
{
    const look_t *look = &scene->look;
    const hzd_rect_t box = any_box(scene);

    hzd_text_box(&rig.screen, &look->style, box, scene->string);
    expect_box(look, box, scene->text);
    assert_int_equal(hzd_text_height(&look->style, box.width, scene->string),
                     saturated(box_height(look, box.width, scene->text)));
}

/* A pixel inverted twice, or never, would stand out. */
static void check_inverted_box(scene_t *scene)
{
    const hzd_rect_t box = any_box(scene);

    scene->look.style.colour = scene->look.style.background = HZD_INVERT;
    hzd_text_box(&rig.screen, &scene->look.style, box, scene->string);
    expect_fill((bounds_t){box.x, box.y, box.x + box.width, box.y + box.height}, HZD_INVERT);
}

static void styled_text_and_its_width_match_the_reference(void **state)
{
    (void)state;
    for_random_scenes(10000, check_text_at);
}

static void plain_text_matches_the_reference(void **state)
{
    (void)state;
    for_random_scenes(20000, check_plain_text);
}

static void a_cursor_matches_the_reference(void **state)
{
    (void)state;
    for_random_scenes(30000, check_cursor);
}

static void a_box_and_its_height_match_the_reference(void **state)
{
    (void)state;
    for_random_scenes(40000, check_box);
}

static void a_box_paints_each_of_its_pixels_once_and_no_other(void **state)
{
    (void)state;
    for_random_scenes(50000, check_inverted_box);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(styled_text_and_its_width_match_the_reference),
        cmocka_unit_test(plain_text_matches_the_reference),
        cmocka_unit_test(a_cursor_matches_the_reference),
        cmocka_unit_test(a_box_and_its_height_match_the_reference),
        cmocka_unit_test(a_box_paints_each_of_its_pixels_once_and_no_other),
    };
    return cmocka_run_group_tests(tests, make_faces, free_fonts);
}
