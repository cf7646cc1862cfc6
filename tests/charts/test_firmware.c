/* After every call, the ATmega128 shows what the host does. */
#include "../support/simulated.h"
#include "bout.h"
#include "watch.h"

#include <stdio.h>

enum {
    START = 1,
    MOST_STACK = 500
};

typedef struct {
    screen_kind_t kind;
    uint16_t bouts;
    unsigned stack;
} match_t;

static void compare(simulator_t *simulator, const mark_t *mark, void *context)
{
    static picture_t picture;
    match_t *match = context;

    if (mark->number == START) {
        start_bout(&ui, &screen, match->bouts++);
    } else {
        continue_bout();
    }
    end_update();
    simulator_render(simulator, &picture);
    for (int y = 0; y < screen.height; y++) {
        for (int x = 0; x < screen.width; x++) {
            const hzd_colour_t colour = glass(x, y);

            if (picture.pixels[y * screen.width + x] !=
                (match->kind == ON_COLOUR ? colour : colour == HZD_ON)) {
                fail_msg("(%d, %d) differs in bout %d", x, y, match->bouts - 1);
            }
        }
    }
    assert_in_range(mark->masked, 0, 100);
    match->stack = mark->stack > match->stack ? mark->stack : match->stack;
}

static void play(const char *board, screen_kind_t kind)
{
    char firmware[sizeof FIRMWARE_DIR + 32];
    const simulator_config_t config = {.firmware = firmware, .board = board};
    match_t match = {.kind = kind};

    snprintf(firmware, sizeof firmware, "%s/chart-bouts-%s.elf", FIRMWARE_DIR, board);
    simulator_t *simulator = open_simulator(&config);

    watch_screen(kind);
    assert_int_equal(simulator_run(simulator, 120, compare, &match), SIMULATOR_HALTED);
    simulator_close(simulator);
    assert_int_equal(match.bouts, FIRMWARE_BOUTS);
    print_message("%-8s %u bytes of stack\n", board, match.stack);
    assert_in_range(match.stack, 1, MOST_STACK);
}

static void every_board_draws_as_the_host(void **state)
{
    (void)state;
    play("colour", ON_COLOUR);
    play("ks0108", ON_KS0108);
    play("hd61830", ON_HD61830);
    play("t6963c", ON_T6963C);
}

int main(void)
{
    const struct CMUnitTest tests[] = {RIG_TEST(every_board_draws_as_the_host)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
