/* On the ATmega128, with its 16-bit int and its strings in flash, widgets draw what they do here.
 */
#include "../support/simulated.h"
#include "scene.h"
#include "watch.h"

enum {
    STACK_LIMIT_BYTES = 550,
    VALUE_LIMIT_CYCLES = 30000
};

typedef struct {
    uint16_t marks;
    unsigned stack;
    uint64_t cycles;
} most_t;

static void note(simulator_t *simulator, const mark_t *mark, void *context)
{
    most_t *most = context;

    (void)simulator;
    most->marks++;
    most->stack = mark->stack > most->stack ? mark->stack : most->stack;
    most->cycles = mark->cycles > most->cycles ? mark->cycles : most->cycles;
    assert_in_range(mark->masked, 0, 100);
}

static void compare(simulator_t *simulator, const mark_t *mark, void *context)
{
    static picture_t picture;
    const uint16_t step = ((most_t *)context)->marks;

    note(simulator, mark, context);
    play_twin_step(step, &ui, &screen, &rig.font);
    end_update();
    simulator_render(simulator, &picture);
    for (int y = 0; y < screen.height; y++) {
        for (int x = 0; x < screen.width; x++) {
            const uint8_t pixel = picture.pixels[y * screen.width + x];
            const uint8_t dot = pixel == PICTURE_DOT_ON ? HZD_ON : HZD_OFF;

            if (glass(x, y) != (hzd_is_monochrome(&screen) ? dot : pixel)) {
                fail_msg("(%d, %d) differs after step %d", x, y, step);
            }
        }
    }
}

static most_t run(simulator_config_t config, void (*on_mark)(simulator_t *, const mark_t *, void *))
{
    simulator_t *simulator = open_simulator(&config);
    most_t most = {0};

    assert_int_equal(simulator_run(simulator, 120, on_mark, &most), SIMULATOR_HALTED);
    simulator_close(simulator);
    return most;
}

static void play(screen_kind_t kind, simulator_config_t config)
{
    watch_screen(kind);
    const most_t most = run(config, compare);

    print_message("%u bytes of stack\n", most.stack);
    assert_int_equal(most.marks, TWIN_STEPS);
    assert_in_range(most.stack, 1, STACK_LIMIT_BYTES);
}

static void colour_board_draws_what_the_host_does(void **state)
{
    (void)state;
    play(ON_COLOUR, (simulator_config_t){.firmware = FIRMWARE_DIR "/widgets-scene-colour.elf",
                                         .rom = HZD_FONT_ROM});
}

static void hd61830_board_draws_what_the_host_does(void **state)
{
    (void)state;
    play(ON_HD61830, (simulator_config_t){.firmware = FIRMWARE_DIR "/widgets-scene-hd61830.elf",
                                          .board = "hd61830",
                                          .rom = HZD_FONT_ROM_256});
}

static void four_digits_change_within_the_limit_wherever_they_are(void **state)
{
    (void)state;
    const most_t most = run(
        (simulator_config_t){.firmware = FIRMWARE_DIR "/widgets-counting.elf", .rom = HZD_FONT_ROM},
        note);

    print_message("the dearest of %d changes: %lu cycles\n", most.marks,
                  (unsigned long)most.cycles);
    assert_in_range(most.cycles, 1, VALUE_LIMIT_CYCLES);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(colour_board_draws_what_the_host_does),
        RIG_TEST(hd61830_board_draws_what_the_host_does),
        RIG_TEST(four_digits_change_within_the_limit_wherever_they_are),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
