/* What holds for every effect, in any zone, over any picture. */
#include "board.h"

#include "dice.h"

#include <string.h>

enum {
    TRIALS = 40, /* of each effect */
    MOST_FRAMES = 200000
};

static noise_t dice;
static hzd_font_t fonts[3];
static uint8_t pixels[HZD_FRAMEBUFFER_BYTES(500, 50)];
static char text[200];

static int start(void **state)
{
    const int status = rig_start(state);

    dice = (noise_t){6};
    noise_fill(&dice, pixels, sizeof pixels);
    fonts[0] = rig.font;
    assert_int_equal(hzd_rom_font_open_named(&fonts[1], "latin16p"), HZD_OK);
    assert_int_equal(hzd_rom_font_open_named(&fonts[2], "latin12"), HZD_OK);
    hzd_font_set_fallback(&fonts[2], &rig.font);
    return status;
}

static int16_t any(int low, int high)
{
    return (int16_t)between(&dice, low, high);
}

static void start_any_board(board_t *board)
{
    hzd_rect_t area;

    area.width = any(1, one_in(&dice, 4) ? 12 : BOARD_WIDTH);
    area.height = any(1, BOARD_HEIGHT);
    area.x = any(0, BOARD_WIDTH - area.width);
    area.y = any(0, BOARD_HEIGHT - area.height);
    board_start(board, area);
    noise_fill(&dice, board->bits, sizeof board->bits);
    board->zone.style.font = &ANY_OF(&dice, fonts);
    board->zone.style.scale = one_in(&dice, 5) ? 2 : 1;
}

static void copy_board(board_t *copy, const board_t *board)
{
    board_start(copy, board->area);
    memcpy(copy->bits, board->bits, sizeof copy->bits);
    copy->zone.style = board->zone.style;
    copy->live = board->live;
}

static hzd_style_t style_of(const board_t *board, const hzd_message_t *message)
{
    hzd_style_t style = board->zone.style;

    style.flags = message->flags & (HZD_BOLD | HZD_UNDERLINE);
    if (message->flags & HZD_MESSAGE_INVERSE) {
        style.colour = HZD_OFF;
        style.background = HZD_ON;
    }
    return style;
}

/* Text or a bitmap that fits the zone. */
static hzd_message_t any_page(const board_t *board)
{
    static const char *const pieces[] = {"中", "文", "。", "W", "i", " ", "\xFF"};
    hzd_message_t message = text_message(text, 0, 0);

    message.flags = noise_byte(&dice);
    if (one_in(&dice, 3)) {
        message.content = HZD_CONTENT_BITMAP;
        message.as.bitmap = (hzd_image_t){hzd_in_ram(pixels), any(1, board->area.width), 1, 1};
        message.as.bitmap.height = any(1, 50);
        return message;
    }
    const hzd_style_t style = style_of(board, &message);
    size_t length = 0;
    do {
        const char *piece = ANY_OF(&dice, pieces);

        message.as.text.limit = (uint16_t)length;
        memcpy(text + length, piece, strlen(piece) + 1);
        length += strlen(piece);
    } while (length < 100 && !one_in(&dice, 15) &&
             hzd_text_width(&style, hzd_utf8(text)) <= board->area.width);
    return message;
}

/* By the library's ordinary drawing. */
static void draw_plainly(board_t *board, const hzd_message_t *message)
{
    const hzd_style_t style = style_of(board, message);
    const hzd_rect_t area = board->area;
    const bool bitmap = message->content == HZD_CONTENT_BITMAP;
    const int width = bitmap ? message->as.bitmap.width : hzd_text_width(&style, message->as.text);
    const int height =
        bitmap ? message->as.bitmap.height : hzd_text_height(&style, 999, hzd_utf8("A"));
    const int spare = area.width - width;
    const int16_t x = (int16_t)(area.x + (message->flags & HZD_ALIGN_RIGHT    ? spare
                                          : message->flags & HZD_ALIGN_CENTRE ? spare / 2
                                                                              : 0));
    const int16_t y = (int16_t)(area.y + (area.height - height) / 2);

    hzd_set_clip(&board->canvas, area);
    hzd_clear(&board->canvas, style.background);
    if (bitmap) {
        hzd_bitmap(&board->canvas, x, y, &message->as.bitmap, style.colour, style.background);
    } else {
        hzd_text_at(&board->canvas, &style, x, y, message->as.text);
    }
}

static void assert_same_outside(const board_t *board, const board_t *before)
{
    board_t copies[2];

    for (int i = 0; i < 2; i++) {
        copy_board(&copies[i], i == 0 ? board : before);
        hzd_fill_rect(&copies[i].canvas, board->area, HZD_OFF);
    }
    assert_int_equal(memcmp(copies[0].bits, copies[1].bits, sizeof board->bits), 0);
}

static void every_entry_ends_on_the_plain_picture(void **state)
{
    (void)state;
    for (int trial = 0; trial < TRIALS * HZD_EFFECT_COUNT; trial++) {
        board_t board;
        board_t expected;

        start_any_board(&board);
        hzd_message_t message = any_page(&board);
        message.entry = (uint8_t)(trial % HZD_EFFECT_COUNT);
        copy_board(&expected, &board);
        draw_plainly(&expected, &message);
        board_settle(&board, message);
        assert_same_zone(&board, &expected);
        assert_same_outside(&board, &expected);
    }
}

/* Leaves in `last` the final frame of the first round. */
static void play_one_round(board_t *board, const hzd_message_t *message, board_t *last)
{
    board_t before;

    copy_board(&before, board);
    hzd_zone_show(&board->zone, message);
    for (int frames = 0; board->zone.rounds == 0; frames++) {
        assert_in_range(frames, 0, MOST_FRAMES);
        copy_board(last, board);
        assert_same_outside(board, &before);
        board_next_frame(board);
    }
}

/* Of any length and kind, and perhaps with bytes that are no text. */
static hzd_message_t any_message(board_t *board)
{
    static const char *const pieces[] = {"中", "，", "word", " ",  "\n",
                                         "%",  "%^", "%Y",   "%b", "%w"};
    hzd_message_t message = text_message(text, 0, 0);
    size_t length = 0;

    text[0] = '\0';
    for (int left = any(0, 12); left > 0; left--) {
        const char *piece = ANY_OF(&dice, pieces);

        memcpy(text + length, piece, strlen(piece) + 1);
        length += strlen(piece);
    }
    if (one_in(&dice, 5)) {
        noise_fill(&dice, (uint8_t *)text, length);
    }
    noise_fill(&dice, (uint8_t *)&board->live, sizeof board->live);
    board->live.arrow %= 6;
    message.as.text.encoding = one_in(&dice, 4);
    message.content = (uint8_t)any(0, 4);
    if (message.content == HZD_CONTENT_BITMAP) {
        message.as.bitmap = (hzd_image_t){hzd_in_ram(pixels), any(0, 300), 20, 1};
    }
    message.flags = noise_byte(&dice);
    message.entry = (uint8_t)any(0, HZD_EFFECT_COUNT);
    message.exit = (uint8_t)any(0, HZD_EFFECT_COUNT);
    message.hold_ms = (uint16_t)any(0, 120);
    return message;
}

static void every_exit_ends_blank_and_no_frame_leaves_the_zone(void **state)
{
    (void)state;
    for (int trial = 0; trial < TRIALS / 4 * HZD_EFFECT_COUNT; trial++) {
        board_t board;
        board_t last;
        board_t blank;

        start_any_board(&board);
        hzd_message_t message = any_message(&board);
        message.exit = (uint8_t)(1 + trial % (HZD_EFFECT_COUNT - 1));
        play_one_round(&board, &message, &last);
        board_start(&blank, board.area);
        assert_same_zone(&last, &blank);
    }
}

static void late_ticks_give_the_same_frames(void **state)
{
    (void)state;
    for (int trial = 0; trial < TRIALS * 5; trial++) {
        board_t prompt;
        board_t late;

        start_any_board(&prompt);
        const hzd_message_t message = any_message(&prompt);
        copy_board(&late, &prompt);
        hzd_zone_show(&prompt.zone, &message);
        hzd_zone_show(&late.zone, &message);
        for (int frame = 0; frame < 200; frame++) {
            board_next_frame(&prompt);
            do {
                late.now_ms += (uint32_t)between(&dice, 0, one_in(&dice, 10) ? 65535 : 30);
            } while (!hzd_zone_tick(&late.zone, (uint16_t)late.now_ms));
            assert_int_equal(memcmp(prompt.bits, late.bits, sizeof late.bits), 0);
        }
    }
}

static void neighbouring_zones_play_as_each_would_alone(void **state)
{
    (void)state;
    for (int trial = 0; trial < TRIALS; trial++) {
        const int16_t edge = any(1, 99);
        const hzd_rect_t areas[2] = {{0, 0, edge, 16}, {edge, 0, (int16_t)(100 - edge), 16}};
        board_t alone[2];
        board_t shared;
        hzd_zone_t zones[2];

        board_start(&shared, areas[0]);
        for (int i = 0; i < 2; i++) {
            hzd_message_t message = text_message(i == 0 ? "左边的区域" : "The right one", 0, 0);

            message.entry = (uint8_t)any(0, HZD_EFFECT_RANDOM);
            message.exit = (uint8_t)any(0, HZD_EFFECT_RANDOM);
            board_start(&alone[i], areas[i]);
            hzd_zone_show(&alone[i].zone, &message);
            hzd_zone_init(&zones[i], &shared.canvas, &rig.font, areas[i], NULL);
            hzd_zone_show(&zones[i], &message);
        }
        for (uint16_t turn = 0; turn < 600; turn++) {
            hzd_zone_tick(&zones[turn % 2], turn / 2);
            board_run(&alone[turn % 2], 1);
            shared.area = areas[1 - turn % 2];
            assert_same_zone(&shared, &alone[1 - turn % 2]);
        }
    }
}

int main(void)
{
#define TEST(test) cmocka_unit_test_setup(test, start)
    const struct CMUnitTest tests[] = {
        TEST(every_entry_ends_on_the_plain_picture),
        TEST(every_exit_ends_blank_and_no_frame_leaves_the_zone),
        TEST(late_ticks_give_the_same_frames),
        TEST(neighbouring_zones_play_as_each_would_alone),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
