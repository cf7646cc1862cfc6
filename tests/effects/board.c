#include "board.h"

#include <stdio.h>
#include <string.h>

enum {
    LONGEST_WAIT_MS = 1000000
};

void board_start(board_t *board, hzd_rect_t area)
{
    memset(board, 0, sizeof *board);
    board->area = area;
    hzd_framebuffer_init(&board->canvas, board->bits, BOARD_WIDTH, BOARD_HEIGHT);
    hzd_zone_init(&board->zone, &board->canvas, &rig.font, area, &board->live);
}

static bool tick(board_t *board)
{
    return hzd_zone_tick(&board->zone, (uint16_t)++board->now_ms);
}

uint32_t board_next_frame(board_t *board)
{
    const uint32_t start = board->now_ms;

    while (!tick(board)) {
        if (board->now_ms - start > LONGEST_WAIT_MS) {
            fail_msg("no frame came");
        }
    }
    return board->now_ms - start;
}

void board_skip_frames(board_t *board, int frames)
{
    while (frames-- > 0) {
        board_next_frame(board);
    }
}

int board_run(board_t *board, uint32_t ms)
{
    int frames = 0;

    while (ms-- > 0) {
        frames += tick(board);
    }
    return frames;
}

void board_settle(board_t *board, hzd_message_t message)
{
    message.hold_ms = HZD_HOLD_FOREVER;
    hzd_zone_show(&board->zone, &message);
    for (int ms = 0; ms < LONGEST_WAIT_MS && !hzd_zone_is_at_rest(&board->zone); ms++) {
        tick(board);
    }
    assert_true(hzd_zone_is_at_rest(&board->zone));
}

hzd_message_t text_message(const char *text, uint8_t entry, uint8_t exit)
{
    return (hzd_message_t){.as.text = hzd_utf8(text), .entry = entry, .exit = exit, .step_ms = 1};
}

bool board_is_lit(const board_t *board, int x, int y)
{
    x += board->area.x;
    y += board->area.y;
    return board->bits[y * (BOARD_WIDTH / 8) + x / 8] & 0x80 >> x % 8;
}

static void print_zone(const char *title, const board_t *board)
{
    puts(title);
    for (int y = 0; y < board->area.height; y++) {
        for (int x = 0; x < board->area.width; x++) {
            putchar(board_is_lit(board, x, y) ? '#' : '.');
        }
        putchar('\n');
    }
}

void assert_same_zone(const board_t *board, const board_t *expected)
{
    for (int y = 0; y < board->area.height; y++) {
        for (int x = 0; x < board->area.width; x++) {
            if (board_is_lit(board, x, y) != board_is_lit(expected, x, y)) {
                print_zone("expected:", expected);
                print_zone("drawn:", board);
                fail_msg("(%d, %d) differs: entry %d, exit %d", x, y, board->zone.message.entry,
                         board->zone.message.exit);
            }
        }
    }
}

void assert_text_at(const board_t *board, int x, const char *text)
{
    board_t expected;

    board_start(&expected, board->area);
    hzd_text(&expected.canvas, &rig.font, (int16_t)(board->area.x + x), board->area.y, text, HZD_ON,
             HZD_OFF);
    assert_same_zone(board, &expected);
}

void assert_zone_rows(const board_t *board, const char *const *rows)
{
    board_t expected;
    int16_t y = 0;

    board_start(&expected, board->area);
    hzd_set_origin(&expected.canvas, board->area.x, board->area.y);
    for (; rows[y]; y++) {
        assert_int_equal(strlen(rows[y]), board->area.width);
        for (int16_t x = 0; rows[y][x]; x++) {
            hzd_pixel(&expected.canvas, x, y, rows[y][x] == '#' ? HZD_ON : HZD_OFF);
        }
    }
    assert_int_equal(y, board->area.height);
    assert_same_zone(board, &expected);
}
