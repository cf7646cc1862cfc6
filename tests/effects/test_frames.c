/* What tells one effect from another: its picture half way through. */
#include "board.h"

#include <string.h>

enum {
    WIDTH = 8,
    HEIGHT = 4
};

/* Its cut corners tell a picture that moves from one that is uncovered. */
static const uint8_t lozenge[HEIGHT] = {0x7E, 0xFF, 0xFF, 0x7E};

static const struct {
    int frames;
    const char *half_way[HEIGHT + 1];
} entries[HZD_EFFECT_RANDOM] = {
    [HZD_EFFECT_STATIC] = {1, {".######.", "########", "########", ".######."}},
    [HZD_EFFECT_JUMP] = {1, {".######.", "########", "########", ".######."}},
    [HZD_EFFECT_BLINK] = {6, {"........", "........", "........", "........"}},
    [HZD_EFFECT_TYPEWRITER] = {1, {".######.", "########", "########", ".######."}},
    [HZD_EFFECT_SCROLL_LEFT] = {8, {".....###", "....####", "....####", ".....###"}},
    [HZD_EFFECT_SCROLL_RIGHT] = {8, {"###.....", "####....", "####....", "###....."}},
    [HZD_EFFECT_SCROLL_UP] = {4, {"........", "........", ".######.", "########"}},
    [HZD_EFFECT_SCROLL_DOWN] = {4, {"########", ".######.", "........", "........"}},
    [HZD_EFFECT_WIPE_LEFT] = {8, {"....###.", "....####", "....####", "....###."}},
    [HZD_EFFECT_WIPE_RIGHT] = {8, {".###....", "####....", "####....", ".###...."}},
    [HZD_EFFECT_WIPE_UP] = {4, {"........", "........", "########", ".######."}},
    [HZD_EFFECT_WIPE_DOWN] = {4, {".######.", "########", "........", "........"}},
    [HZD_EFFECT_CURTAIN_OPEN] = {4, {"..####..", "..####..", "..####..", "..####.."}},
    [HZD_EFFECT_CURTAIN_CLOSE] = {4, {".#....#.", "##....##", "##....##", ".#....#."}},
    [HZD_EFFECT_CURTAIN_TO_BLACK] = {8, {"........", "........", "........", "........"}},
    [HZD_EFFECT_DISSOLVE] = {16, {".#.#..#.", ".#.##.#.", "##..#.#.", ".#..##.."}},
    [HZD_EFFECT_BLINDS] = {8, {".###....", "####....", "####....", ".###...."}},
    [HZD_EFFECT_BLINDS_DOWN] = {4, {".######.", "########", "........", "........"}},
    [HZD_EFFECT_SHUTTER_OPEN] = {2, {"........", "########", "########", "........"}},
    [HZD_EFFECT_SHUTTER_CLOSE] = {2, {".######.", "........", "........", ".######."}},
    [HZD_EFFECT_BOX_OPEN] = {4, {"........", "..####..", "..####..", "........"}},
    [HZD_EFFECT_BOX_CLOSE] = {4, {".######.", "##....##", "##....##", ".######."}},
    [HZD_EFFECT_SCROLL_UP_LEFT] = {4, {"........", "........", "...#####", "..######"}},
    [HZD_EFFECT_SCROLL_UP_RIGHT] = {4, {"........", "........", "#####...", "######.."}},
    [HZD_EFFECT_SCROLL_DOWN_LEFT] = {4, {"..######", "...#####", "........", "........"}},
    [HZD_EFFECT_SCROLL_DOWN_RIGHT] = {4, {"######..", "#####...", "........", "........"}},
    [HZD_EFFECT_CURSOR_LEFT] = {9, {"...####.", "...#####", "...#####", "...####."}},
    [HZD_EFFECT_CURSOR_RIGHT] = {9, {".####...", "#####...", "#####...", ".####..."}},
    [HZD_EFFECT_CURSOR_OPEN] = {5, {".######.", ".######.", ".######.", ".######."}},
    [HZD_EFFECT_CURSOR_CLOSE] = {5, {".##..##.", "###..###", "###..###", ".##..##."}},
    [HZD_EFFECT_DIAGONAL] = {11, {".#####..", "#####...", "####....", ".##....."}},
    [HZD_EFFECT_CHEQUER] = {16, {".######.", "########", "########", ".######."}},
    [HZD_EFFECT_MESH] = {4, {"........", "........", ".######.", "########"}},
    [HZD_EFFECT_SPLIT] = {8, {".....###", "....####", "####....", "###....."}},
};

static void enter(board_t *board, hzd_rect_t area, const uint8_t *bits, uint8_t effect)
{
    const hzd_message_t message = {.as.bitmap = {hzd_in_ram(bits), area.width, area.height, 1},
                                   .content = HZD_CONTENT_BITMAP,
                                   .entry = effect,
                                   .hold_ms = HZD_HOLD_FOREVER};

    board_start(board, area);
    hzd_zone_show(&board->zone, &message);
}

static void each_effect_has_its_own_way_and_length(void **state)
{
    (void)state;
    for (uint8_t effect = 0; effect < HZD_EFFECT_RANDOM; effect++) {
        const int frames = entries[effect].frames;
        board_t board;

        enter(&board, hzd_area(3, 2, WIDTH, HEIGHT), lozenge, effect);
        board_skip_frames(&board, (frames + 1) / 2);
        assert_zone_rows(&board, entries[effect].half_way);
        assert_int_equal(board_run(&board, 5000), frames / 2);
        assert_zone(&board, ".######.", "########", "########", ".######.");
    }
}

static void patterns_alternate_across_a_wider_zone(void **state)
{
    uint8_t solid[HZD_FRAMEBUFFER_BYTES(32, 16)];
    board_t mesh;
    board_t chequer;
    board_t blinds;

    (void)state;
    memset(solid, 0xFF, sizeof solid);
    enter(&mesh, hzd_area(3, 2, 32, 16), solid, HZD_EFFECT_MESH);
    enter(&chequer, mesh.area, solid, HZD_EFFECT_CHEQUER);
    enter(&blinds, mesh.area, solid, HZD_EFFECT_BLINDS);
    board_skip_frames(&mesh, 8);
    board_skip_frames(&chequer, 8);
    board_skip_frames(&blinds, 3);
    for (int y = 0; y < 16; y++) {
        for (int x = 0; x < 32; x++) {
            assert_int_equal(board_is_lit(&mesh, x, y), (x < 16) == (y >= 8));
            assert_int_equal(board_is_lit(&chequer, x, y), (x / 8 + y / 8) % 2 == 0);
            assert_int_equal(board_is_lit(&blinds, x, y), x % 8 < 3);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(each_effect_has_its_own_way_and_length),
        RIG_TEST(patterns_alternate_across_a_wider_zone),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
