/* The AVR draws the host's frames, and each leaves time for the scan. It prints what they cost. */
#include "board.h"
#include "order.h"

#include "../support/simulated.h"

#include <string.h>

enum {
    STEP_LIMIT_CYCLES = 16000000 / 60 * 65 / 100, /* 60 steps a second beside a 35% scan */
    MOST_FRAMES = 5000,
    SCROLL_LIMIT_CYCLES = 7600,
    STACK_LIMIT_BYTES = 520,
    ZONE_BYTES = 103
};

typedef struct {
    uint64_t most, frames;
    uint32_t cycles[MOST_FRAMES];
    unsigned stack;
} cost_t;

static board_t twin;

static void note_frame(simulator_t *simulator, const mark_t *mark, void *context)
{
    const uint8_t *frame = variable(simulator, "frame");
    cost_t *cost = context;

    assert_in_range(cost->frames, 0, MOST_FRAMES - 1);
    cost->cycles[cost->frames] = (uint32_t)mark->cycles;
    assert_true(hzd_zone_tick(&twin.zone, (uint16_t)(cost->frames++ * TICK_MS)));
    for (size_t y = 0; y < SIGN_HEIGHT; y++) {
        assert_memory_equal(frame + y * (SIGN_WIDTH / 8), twin.bits + y * (BOARD_WIDTH / 8),
                            SIGN_WIDTH / 8);
    }
    cost->most = mark->cycles > cost->most ? mark->cycles : cost->most;
    cost->stack = mark->stack > cost->stack ? mark->stack : cost->stack;
}

static cost_t play(const order_t *order)
{
    const simulator_config_t config = {.firmware = FIRMWARE, .rom = HZD_FONT_ROM};
    simulator_t *simulator = open_simulator(&config);
    cost_t cost = {0};
    size_t zone_bytes;

    board_start(&twin, hzd_area(0, 0, SIGN_WIDTH, SIGN_HEIGHT));
    carry_out(order, &twin.zone, &twin.live);
    simulator_run(simulator, 0.005, NULL, NULL);
    memcpy(variable(simulator, "order"), order, sizeof *order);
    *variable(simulator, "ordered") = 1;
    assert_int_equal(simulator_run(simulator, 60, note_frame, &cost), SIMULATOR_HALTED);
    simulator_variable(simulator, "zone", &zone_bytes);
    simulator_close(simulator);
    assert_int_equal(zone_bytes, ZONE_BYTES);
    assert_int_equal(twin.zone.rounds, 1);
    return cost;
}

static order_t repeated(const char *text, size_t times, uint8_t effect)
{
    order_t order = {.entry = effect, .exit = effect};

    for (size_t i = 0; i < times; i++) {
        memcpy(order.bytes + i * strlen(text), text, strlen(text));
    }
    return order;
}

/* The mean cost of the steps that bring the last nine hanzi in. */
static uint32_t cost_of_last_nine(size_t tens)
{
    const order_t order = repeated("欢迎光临我们的小商店", tens, HZD_EFFECT_SCROLL_LEFT);
    const cost_t cost = play(&order);
    const size_t columns = tens * 10 * 16;
    const uint32_t steps = 9 * 16;
    uint32_t total = 0;

    assert_int_equal(cost.frames, columns + SIGN_WIDTH + 1);
    for (size_t i = columns - steps; i < columns; i++) {
        total += cost.cycles[i];
    }
    print_message("scrolling %3zu hanzi: %u cycles a step, and %u at most\n", tens * 10,
                  total / steps, (unsigned)cost.most);
    /* The dearest step is the first, which measures a zone's width of text. */
    assert_in_range(cost.most, 1, 3 * SCROLL_LIMIT_CYCLES);
    return total / steps;
}

static void a_step_costs_the_same_for_10_characters_as_for_300(void **state)
{
    const uint32_t brief = cost_of_last_nine(1);

    (void)state;
    assert_in_range(brief, 1, SCROLL_LIMIT_CYCLES);
    assert_in_range(cost_of_last_nine(30), 1, brief * 105 / 100);
}

static void every_effect_leaves_time_for_the_scan(void **state)
{
    static const struct {
        const char *text;
        uint8_t times, content, flags;
    } samples[] = {
        {"欢迎光临我们的小商店", 1, HZD_CONTENT_TEXT, 0},
        {"Welcome to our shop!", 1, HZD_CONTENT_TEXT, 0},
        {"Welcome, everyone", 1, HZD_CONTENT_TEXT, HZD_BOLD | HZD_UNDERLINE},
        {"%Y-%m-%d %H:%M%^%b", 1, HZD_CONTENT_FORMAT, 0},
        {"A bitmap", 100, HZD_CONTENT_BITMAP, 0},
        {"", 1, HZD_CONTENT_LEVEL, 0},
    };
    uint64_t most = 0;
    unsigned stack = 0;

    (void)state;
    print_message(
        "effect: dearest step with hanzi, letters, bold letters, a format, a bitmap, a level\n");
    for (uint8_t effect = 0; effect < HZD_EFFECT_RANDOM; effect++) {
        print_message("%2d:", effect);
        for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
            order_t order = repeated(samples[i].text, samples[i].times, effect);

            order.content = samples[i].content;
            order.flags = samples[i].flags;
            const cost_t cost = play(&order);
            print_message(" %7lu", (unsigned long)cost.most);
            most = cost.most > most ? cost.most : most;
            stack = cost.stack > stack ? cost.stack : stack;
        }
        print_message("\n");
    }
    print_message("most: %lu cycles, %u bytes of stack\n", (unsigned long)most, stack);
    assert_in_range(most, 1, STEP_LIMIT_CYCLES);
    assert_in_range(stack, 1, STACK_LIMIT_BYTES);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_step_costs_the_same_for_10_characters_as_for_300),
        RIG_TEST(every_effect_leaves_time_for_the_scan),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
