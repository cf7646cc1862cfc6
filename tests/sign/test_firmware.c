/* examples/shop-sign on the simulated boards, driven over its line and judged by what is seen. */
#include "../support/simulated.h"
#include "bench.h"
#include "rig.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    NS_PER_MS = 1000000,
    STEP_MS = 25,
    REPLY_LIMIT_MS = 40,
    MOST_HANZI = 585,
    PAINTED_BYTES = 700,
    LEAST_SPARE_BYTES = 400
};

typedef struct {
    const char *board, *firmware;
    int16_t width;
} model_t;

static const model_t *model;
static simulator_t *simulator;
static FILE *line;
static char *heard;
static size_t heard_count;

/* Follows the frames that the eye sees. Each must be the twin's next, and on time. */
static struct {
    twin_t twin;
    uint16_t twin_ms;
    bool in_step;
    unsigned frames, wrong_frames;
    uint64_t first_ns, last_ns, longest_gap_ns;
} follower;

static void run(double ms)
{
    simulator_run(simulator, ms / 1000, NULL, NULL);
    assert_string_equal(simulator_fault(simulator), "");
    fflush(line);
}

static size_t exchange(uint8_t *frame, size_t length)
{
    const size_t start = heard_count;
    size_t before = 0;

    assert_true(simulator_uart_send(simulator, frame, length));
    while (simulator_uart_backlog(simulator) != 0) {
        run(1);
    }
    for (int ms = 0; ms < REPLY_LIMIT_MS && heard_count == start; ms++) {
        run(1);
    }
    do {
        before = heard_count;
        run(3);
    } while (heard_count != before);
    memcpy(frame, heard + start, heard_count - start);
    return heard_count - start;
}

static void power_up(const char *eeprom)
{
    line = open_memstream(&heard, &heard_count);

    const simulator_config_t config = {.firmware = model->firmware,
                                       .board = model->board,
                                       .rom = HZD_FONT_ROM,
                                       .uart = line,
                                       .eeprom = eeprom};

    simulator = open_simulator(&config);
    run(100);
}

static int start(void **state)
{
    model = *state;
    client = (client_t){.exchange = exchange, .address = 1};
    power_up(NULL);
    return rig_start(state);
}

static int power_down(void **state)
{
    (void)state;
    simulator_close(simulator);
    fclose(line);
    free(heard);
    return 0;
}

static void cut_power(void)
{
    char path[] = "sign-eeprom-XXXXXX";
    problem_t problem;

    assert_int_equal(close(mkstemp(path)), 0);
    assert_true(simulator_save_eeprom(simulator, path, &problem));
    power_down(NULL);
    power_up(path);
    remove(path);
}

static bool looks_like_twin(const led_sign_t *sign)
{
    uint8_t shades[WIDTH * HEIGHT];

    led_sign_render(sign, shades);
    for (int dot = 0; dot < model->width * HEIGHT; dot++) {
        if ((shades[dot] != 0) != ((follower.twin.bits[dot / 8] & 0x80 >> dot % 8) != 0)) {
            return false;
        }
    }
    return true;
}

static void advance_twin(void)
{
    uint8_t before[FRAME_BYTES];

    memcpy(before, follower.twin.bits, sizeof before);
    while (memcmp(before, follower.twin.bits, sizeof before) == 0) {
        hzd_sign_tick(&follower.twin.sign, ++follower.twin_ms);
    }
}

static void on_frame(const led_sign_t *sign, void *context)
{
    const uint64_t now_ns = sign->eye.since_ns;

    (void)context;
    advance_twin();
    /* The sign has had a start of a few frames. */
    for (int lead = 0; !follower.in_step && lead < 20 && !looks_like_twin(sign); lead++) {
        advance_twin();
    }
    if (!follower.in_step) {
        follower.in_step = true;
        follower.first_ns = now_ns;
    } else if (now_ns - follower.last_ns > follower.longest_gap_ns) {
        follower.longest_gap_ns = now_ns - follower.last_ns;
    }
    follower.last_ns = now_ns;
    follower.frames++;
    follower.wrong_frames += !looks_like_twin(sign);
}

/* The programme has just started, and changes the picture at each step. */
static void follow(const programme_t *programme)
{
    led_sign_t *sign = simulator_sign(simulator);

    run(3 * STEP_MS);
    memset(&follower, 0, sizeof follower);
    assert_int_equal(twin_start(&follower.twin, &rig.font, model->width, programme), HZD_OK);
    sign->eye.longest_scan_ns = 0;
    sign->on_frame = on_frame;
}

static void assert_it_ran_smoothly(const char *when, unsigned least_frames)
{
    led_sign_t *sign = simulator_sign(simulator);
    const uint64_t scan_ns = sign->eye.totals.scans_ns / sign->eye.totals.scans;
    const uint64_t step_ns = (uint64_t)STEP_MS * NS_PER_MS;
    const uint64_t due_ns = (follower.frames - 1) * step_ns;

    sign->on_frame = NULL;
    print_message("%s: %u frames, at most %.1f ms apart; longest scan %.3f ms, mean %.3f\n", when,
                  follower.frames, (double)follower.longest_gap_ns / NS_PER_MS,
                  (double)sign->eye.longest_scan_ns / NS_PER_MS, (double)scan_ns / NS_PER_MS);
    assert_true(follower.frames >= least_frames);
    assert_int_equal(follower.wrong_frames, 0);
    assert_true(sign->eye.longest_scan_ns <= scan_ns + scan_ns / 100);
    /* A frame waits for the next scan, and at worst for the one after. */
    assert_true(follower.longest_gap_ns <= step_ns + 2 * scan_ns);
    assert_in_range(follower.last_ns - follower.first_ns, due_ns - 2 * scan_ns,
                    due_ns + 2 * scan_ns);
}

static void wait_until_saved(void)
{
    for (int ms = 0; get(11) == 1; ms += 100) {
        assert_true(ms < 15000);
        run(100);
    }
    assert_int_equal(get(11), 0);
}

static void it_runs_on_through_a_save_and_a_transfer_and_survives_a_restart(void **state)
{
    const programme_t kept = running_hanzi(0, 300, STEP_MS);
    const programme_t longest = running_hanzi(1000, MOST_HANZI, STEP_MS);

    (void)state;
    assert_int_equal(get(3), model->width);
    assert_int_equal(get(11), 2);
    assert_int_equal(PUT(20, 17, 80), DONE);
    client.address = 17;
    assert_int_equal(upload(&kept, KEPT), DONE);
    follow(&kept);
    wait_until_saved();
    assert_it_ran_smoothly("saving", 200);

    cut_power();
    assert_int_equal(get(21), 80);
    follow(&kept);
    assert_int_equal(upload(&kept, KEPT), DONE);
    assert_int_equal(stage(&longest), DONE);
    assert_int_equal(PUT(51, longest.size, 0), BAD_VALUE);
    run(200);
    assert_it_ran_smoothly("transfer", 50);

    assert_int_equal(commit(&longest, KEPT), DONE);
    run(300);
    assert_true(is_playing(&longest));
    assert_int_equal(get(11), 1);
    cut_power();
    assert_true(is_playing(&kept));
}

static void a_new_text_replaces_the_old_in_one_frame(void **state)
{
    const programme_t expected = still_text("你好");
    const led_sign_t *sign = simulator_sign(simulator);

    (void)state;
    assert_int_equal(PUT(95, 0, 0, 0, 0, 0xFFFF, 'A'), DONE);
    run(40);

    const uint64_t frames = sign->eye.frames;
    assert_int_equal(PUT(100, 0x4F60, 0x597D), DONE);
    wait_until_saved();
    assert_int_equal(sign->eye.frames, frames + 1);
    cut_power();
    twin_start(&follower.twin, &rig.font, model->width, &expected);
    advance_twin();
    assert_true(looks_like_twin(simulator_sign(simulator)));
}

static void it_names_itself_and_sets_its_clock(void **state)
{
    (void)state;
    assert_int_equal(ask((const uint8_t[]){17}, 1), DONE);
    assert_memory_equal(client.frame + 3, "\x48\xFFhzd sign ", 11);
    assert_int_equal(get(15), 1);
    assert_int_equal(PUT(40, 2028, 2, 28, 23, 59, 59), DONE);
    run(1150);
    assert_int_equal(get(42), 29);
}

static void the_stack_stays_well_clear_of_the_data(void **state)
{
    uint8_t *unused = variable(simulator, "__bss_end");
    size_t spare = 0;

    (void)state;
    assert_non_null(unused);
    memset(unused, 0xC5, PAINTED_BYTES);
    assert_int_equal(PUT(30, (uint16_t)-12, HZD_ARROW_MOVING_UP, 50), DONE);
    assert_int_equal(PUT(40, 2028, 2, 28, 23, 59, 59), DONE);
    for (uint16_t effect = 0; effect < HZD_EFFECT_COUNT; effect++) {
        /* Bold, underlined and inverse, with fields and a missing glyph. */
        assert_int_equal(PUT(94, 1, 141, effect, effect, 1, 1, '%', '^', '%', 'b', 0x4E2D, '%', 'w',
                             0x0416, 0x0E01, '%', 'Y'),
                         DONE);
        run(80);
    }
    while (spare < PAINTED_BYTES && unused[spare] == 0xC5) {
        spare++;
    }
    print_message("%zu bytes of RAM were never used\n", spare);
    assert_true(spare >= LEAST_SPARE_BYTES);
}

#define ON(board, test)                                                                            \
    {                                                                                              \
#test " on " #board, test, start, power_down, &(board)                                     \
    }

int main(void)
{
    static model_t cd4094 = {"sign-4094", FIRMWARE_DIR "/shop-sign.elf", 160};
    static model_t hc595 = {"sign-595", FIRMWARE_DIR "/shop-sign-595.elf", 64};
    const struct CMUnitTest tests[] = {
        ON(cd4094, it_runs_on_through_a_save_and_a_transfer_and_survives_a_restart),
        ON(hc595, it_runs_on_through_a_save_and_a_transfer_and_survives_a_restart),
        ON(cd4094, a_new_text_replaces_the_old_in_one_frame),
        ON(hc595, a_new_text_replaces_the_old_in_one_frame),
        ON(cd4094, it_names_itself_and_sets_its_clock),
        ON(cd4094, the_stack_stays_well_clear_of_the_data),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
