/*
 * The wave on its graticule. Each strip of eight columns is put together in 51 bytes of RAM and
 * then replaces the old one, so the picture never blinks.
 */
#include <hzd/framebuffer.h>

#include "generator.h"

enum {
    LEFT = 116,
    WIDTH = 76,
    HEIGHT = 51,
    MIDDLE = HEIGHT / 2,
    STRIP_WIDTH = 8,
    DIVISION_WIDTH = 15,
    DIVISION_HEIGHT = 12,
    DIVISION_CENTIVOLTS = 300,
    PEAK = 128
};

/* The time for a division, for each decade of frequency. Five make a period at its start. */
static const char *const time_bases[] = {"200ms", "20ms", "2ms", "200us", "20us", "2us"};

/* From -PEAK to PEAK, for a phase in 256ths of a period. */
static int16_t level_at(int32_t waveform, uint8_t phase)
{
    const int16_t half = phase % 128;
    const int16_t sign = phase < 128 ? 1 : -1;
    const int32_t arch = half * (128 - half);

    switch (waveform) {
    case SINE: /* Bhaskara's approximation. */
        return (int16_t)(sign * (4 * PEAK * arch / (20480 - arch)));
    case SQUARE:
        return (int16_t)(sign * PEAK);
    case TRIANGLE:
        return (int16_t)(sign * 2 * (half < 64 ? half : 128 - half));
    default:
        return (int8_t)phase;
    }
}

static int16_t row_at(const field_t *fields, int32_t decade, int16_t x)
{
    const int32_t phase = 256 * fields[FREQUENCY].value * x / (decade * (WIDTH - 1));
    const int32_t swing = fields[AMPLITUDE].value * DIVISION_HEIGHT;
    const int32_t level = level_at(fields[WAVEFORM].value, (uint8_t)phase) * swing;
    const int32_t dot = 2L * PEAK * DIVISION_CENTIVOLTS;

    return (int16_t)(MIDDLE - (level + (level < 0 ? -dot : dot) / 2) / dot);
}

static void draw_graticule(hzd_canvas_t *strip, int16_t x)
{
    const int16_t pitch = x % DIVISION_WIDTH == 0 ? 4 : x % 5 == 0 ? DIVISION_HEIGHT : HEIGHT;

    for (int16_t y = MIDDLE % pitch; pitch != HEIGHT && y < HEIGHT; y += pitch) {
        hzd_pixel(strip, x, y, HZD_ON);
    }
}

/* What a division stands for, in half of the bar below. */
static void draw_scale(int16_t x, const char *text)
{
    const hzd_style_t style = {
        .font = &small, .colour = HZD_OFF, .background = HZD_ON, .flags = HZD_ALIGN_CENTRE};

    hzd_text_box(&screen, &style, hzd_area(LEFT + x, HEIGHT, WIDTH / 2, screen.height - HEIGHT),
                 hzd_utf8(text));
}

void draw_scope(const generator_t *generator)
{
    uint8_t bits[HZD_FRAMEBUFFER_BYTES(STRIP_WIDTH, HEIGHT)];
    const hzd_image_t image = {hzd_in_ram(bits), STRIP_WIDTH, HEIGHT, 1};
    const char *const *time_base = time_bases;
    hzd_canvas_t strip;
    int32_t decade = 1;

    for (; decade * 10 <= generator->fields[FREQUENCY].value; decade *= 10) {
        time_base++;
    }
    hzd_framebuffer_init(&strip, bits, STRIP_WIDTH, HEIGHT);

    int16_t y = row_at(generator->fields, decade, 0);
    for (int16_t left = 0; left < WIDTH; left += STRIP_WIDTH) {
        hzd_set_origin(&strip, (int16_t)-left, 0);
        hzd_clear(&strip, HZD_OFF);
        hzd_rect(&strip, (hzd_rect_t){0, 0, WIDTH, HEIGHT}, HZD_ON);
        for (int16_t x = left; x < left + STRIP_WIDTH; x++) {
            const int16_t last = y;

            y = row_at(generator->fields, decade, x);
            draw_graticule(&strip, x);
            hzd_line(&strip, x, (int16_t)(last + (y > last) - (y < last)), x, y, HZD_ON);
        }
        hzd_bitmap(&screen, (int16_t)(LEFT + left), 0, &image, HZD_ON, HZD_OFF);
    }
    draw_scale(0, "3V");
    draw_scale(WIDTH / 2, *time_base);
}
