/* A frame buffer with one zone on it, and a clock that the test moves. */
#ifndef HZD_TESTS_EFFECTS_BOARD_H
#define HZD_TESTS_EFFECTS_BOARD_H

#include "rig.h"

#include <hzd/effects.h>
#include <hzd/framebuffer.h>

enum {
    BOARD_WIDTH = 200,
    BOARD_HEIGHT = 40
};

typedef struct {
    uint8_t bits[HZD_FRAMEBUFFER_BYTES(BOARD_WIDTH, BOARD_HEIGHT)];
    hzd_canvas_t canvas;
    hzd_rect_t area;
    hzd_zone_t zone;
    hzd_live_t live;
    uint32_t now_ms; /* The zone gets its low 16 bits. */
} board_t;

/* A blank board, whose zone has the rig's font. */
void board_start(board_t *board, hzd_rect_t area);

/* Ticks each millisecond until a frame is drawn, and gives the time that passed. */
uint32_t board_next_frame(board_t *board);
void board_skip_frames(board_t *board, int frames);

/* Ticks each millisecond, and counts the frames. */
int board_run(board_t *board, uint32_t ms);

/* Shows a message that is held for ever, and ticks until it is. */
void board_settle(board_t *board, hzd_message_t message);

hzd_message_t text_message(const char *text, uint8_t entry, uint8_t exit);

/* Each of these looks at the zone only, and prints it on failure. */
void assert_same_zone(const board_t *board, const board_t *expected);
void assert_text_at(const board_t *board, int x, const char *text);
void assert_zone_rows(const board_t *board, const char *const *rows);
#define assert_zone(board, ...) assert_zone_rows(board, (const char *const[]){__VA_ARGS__, NULL})

/* A pixel of the zone. */
bool board_is_lit(const board_t *board, int x, int y);

#endif
