#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

#include "gif_reader.h"
#include "models/noise.h"
#include "view_gif.h"

#define PATH "test.gif"

enum {
    WIDTH = 13,
    HEIGHT = 7,
    PIXELS = WIDTH * HEIGHT,
    SCALE = 3,
    COLOURS = 5,
    FRAMES = 200
};

static const view_t view = {WIDTH, HEIGHT, SCALE, COLOURS, {[4] = {10, 20, 30}}, .is_round = false};
static const uint8_t pictures[3][PIXELS] = {{1}, {2}, {3}};

static view_gif_t *start(size_t limit_bytes)
{
    problem_t problem;
    view_gif_t *gif = view_gif_open(&view, limit_bytes, &problem);

    assert_non_null(gif);
    return gif;
}

static gif_reader_t finish(view_gif_t *gif, uint64_t end_ms)
{
    problem_t problem;
    gif_reader_t reader;

    assert_true(view_gif_save(gif, PATH, end_ms, &problem));
    view_gif_close(gif);
    assert_true(gif_reader_open(&reader, PATH));
    remove(PATH);
    return reader;
}

static void assert_frame(gif_reader_t *reader, const uint8_t *pixels, uint64_t start_ms)
{
    assert_true(gif_reader_next(reader));
    assert_int_equal(reader->start_ms, start_ms);
    for (unsigned y = 0; y < HEIGHT * SCALE; y++) {
        for (unsigned x = 0; x < WIDTH * SCALE; x++) {
            assert_int_equal(reader->pixels[y * WIDTH * SCALE + x],
                             pixels[y / SCALE * WIDTH + x / SCALE]);
        }
    }
}

static void assert_end(gif_reader_t *reader, uint64_t end_ms)
{
    assert_int_equal(reader->start_ms + reader->delay_ms, end_ms);
    assert_int_equal(reader->frames, reader->file->ImageCount);
    gif_reader_close(reader);
}

static void random_pictures_come_back_and_time_does_not_drift(void **state)
{
    static uint8_t frames[FRAMES][PIXELS];
    uint64_t times[FRAMES] = {0};
    noise_t noise = {1};
    view_gif_t *gif = start(VIEW_GIF_LIMIT_BYTES);

    (void)state;
    view_gif_add(gif, frames[0], 0);
    for (size_t i = 1; i < FRAMES; i++) {
        memcpy(frames[i], frames[i - 1], PIXELS);
        for (unsigned changes = 1 + noise_byte(&noise) % (COLOURS - 1U); changes > 0; changes--) {
            uint8_t *pixel = &frames[i][noise_byte(&noise) % PIXELS];

            *pixel = (uint8_t)((*pixel + 1) % COLOURS);
        }
        times[i] = times[i - 1] + VIEW_GIF_SHORTEST_MS + noise_byte(&noise);
        view_gif_add(gif, frames[i], times[i]);
    }
    gif_reader_t reader = finish(gif, 60000);

    assert_memory_equal(&reader.file->SColorMap->Colors[4], "\x0A\x14\x1E", 3);
    for (size_t i = 0; i < FRAMES; i++) {
        assert_frame(&reader, frames[i], times[i] / 10 * 10);
    }
    assert_end(&reader, 60000);
}

static void a_repeated_or_brief_picture_is_no_frame(void **state)
{
    view_gif_t *gif = start(VIEW_GIF_LIMIT_BYTES);

    (void)state;
    view_gif_add(gif, pictures[0], 0);
    view_gif_add(gif, pictures[0], 50);
    view_gif_add(gif, pictures[1], 100);
    view_gif_add(gif, pictures[2], 110);
    gif_reader_t reader = finish(gif, 110);

    assert_frame(&reader, pictures[0], 0);
    assert_frame(&reader, pictures[2], 100);
    assert_end(&reader, 100 + VIEW_GIF_SHORTEST_MS);
}

static void a_delay_beyond_one_frame_is_shared(void **state)
{
    view_gif_t *gif = start(VIEW_GIF_LIMIT_BYTES);

    (void)state;
    view_gif_add(gif, pictures[0], 0);
    gif_reader_t reader = finish(gif, 1000000);

    assert_frame(&reader, pictures[0], 0);
    assert_frame(&reader, pictures[0], 500000);
    assert_end(&reader, 1000000);
}

static void a_full_gif_is_cut_short_but_whole(void **state)
{
    view_gif_t *gif = start(1);

    (void)state;
    for (uint64_t i = 0; i < 3; i++) {
        assert_false(view_gif_is_cut_short(gif));
        view_gif_add(gif, pictures[i], i * 100);
    }
    assert_true(view_gif_is_cut_short(gif));
    gif_reader_t reader = finish(gif, 5000);

    assert_frame(&reader, pictures[0], 0);
    assert_frame(&reader, pictures[1], 100);
    assert_end(&reader, 100 + VIEW_GIF_SHORTEST_MS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_pictures_come_back_and_time_does_not_drift),
        cmocka_unit_test(a_repeated_or_brief_picture_is_no_frame),
        cmocka_unit_test(a_delay_beyond_one_frame_is_shared),
        cmocka_unit_test(a_full_gif_is_cut_short_but_whole),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
