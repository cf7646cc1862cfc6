#include "watch.h"

#include <stdio.h>
#include <string.h>

static twin_t twin;
static uint32_t excused_until_ms;

int sign_start(void **state)
{
    const int status = rig_start(state);

    bench_start(&rig.font, CAPACITY);
    excused_until_ms = 0;
    return status;
}

static void print_frame(const char *title, const uint8_t *bits)
{
    puts(title);
    for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
        putchar(bits[dot / 8] & 0x80 >> dot % 8 ? '#' : '.');
        if (dot % WIDTH == WIDTH - 1) {
            putchar('\n');
        }
    }
}

static void assert_frame(const uint8_t *expected)
{
    if (memcmp(bench.bits, expected, FRAME_BYTES) != 0) {
        print_frame("expected:", expected);
        print_frame("shown:", bench.bits);
        fail_msg("the pictures differ at %u ms", (unsigned)bench.now_ms);
    }
}

void assert_shows(int x, const char *text)
{
    uint8_t bits[FRAME_BYTES] = {0};
    hzd_canvas_t expected;

    hzd_framebuffer_init(&expected, bits, WIDTH, HEIGHT);
    hzd_text(&expected, &rig.font, (int16_t)x, 0, text, HZD_ON, HZD_OFF);
    bench_run(1);
    assert_frame(bits);
}

static void compare(void)
{
    hzd_sign_tick(&twin.sign, (uint16_t)bench.now_ms);
    if (bench.now_ms >= excused_until_ms) {
        assert_frame(twin.bits);
    }
}

void watch(const programme_t *programme)
{
    twin_start(&twin, &rig.font, WIDTH, programme);
    bench.after_tick = compare;
    compare();
}

void stop_watching(void)
{
    bench.after_tick = NULL;
}

void excuse(uint32_t ms)
{
    excused_until_ms = bench.now_ms + ms;
}
