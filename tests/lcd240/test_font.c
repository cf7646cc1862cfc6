/* Text from a 27C020, which these panels take a whole row at a time. */
#include <hzd/framebuffer.h>

#include <stdio.h>
#include <string.h>

#include "controllers.h"
#include "models/noise.h"

enum {
    POSITIONS = 94,
    COMMON_GLYPHS = 55 * POSITIONS,
    GLYPH_BYTES = 32,
    CHIP_BYTES = 0x40000,
    PAGE_7 = 0x38000,
    COLUMNS = WIDTH / 16
};

static flash_model_t *rom;
static hzd_font_t font;

/* Keeps only the first `bytes` of what the board's ROM holds. */
static void fit_27c020(size_t bytes)
{
    flash_model_fit(rom, FLASH_27C020);
    memset(rom->bytes + bytes, 0xFF, sizeof rom->bytes - bytes);
    assert_int_equal(hzd_rom_font_open(&font), HZD_OK);
}

static void start_board(const controller_t *controller)
{
    rig.bus = mock_bus_power_up(YD2502_FIXED_ADDRESS, 1);
    rom = &rig.bus->board.rom;
    start(controller);
}

static size_t fit_built_image(void)
{
    FILE *file = fopen(HZD_FONT_ROM_256, "rb");

    assert_non_null(file);
    const size_t bytes = fread(rom->bytes, 1, sizeof rom->bytes, file);
    fclose(file);
    fit_27c020(bytes);
    return bytes;
}

static void assert_glyphs_are_the_roms(unsigned first, unsigned count)
{
    char text[2 * COLUMNS + 1] = {0};

    for (size_t i = 0; i < count; i++) {
        text[2 * i] = (char)(0xA1 + (first + i) / POSITIONS);
        text[2 * i + 1] = (char)(0xA1 + (first + i) % POSITIONS);
    }
    hzd_text_gb2312(&screen, &font, 0, 112, text, HZD_ON, HZD_OFF);
    for (unsigned x = 0; x < 16 * count; x++) {
        for (unsigned y = 0; y < 16; y++) {
            const uint8_t byte = rom->bytes[(first + x / 16) * GLYPH_BYTES + 2 * y + x / 8 % 2];

            assert_int_equal(mono_lcd_dot(lcd, x, 112 + y), byte >> (7 - x % 8) & 1);
        }
    }
}

static void assert_common_hanzi_are_the_roms(void)
{
    const unsigned end = COMMON_GLYPHS - 5; /* D7FA to D7FE are empty. */

    for (unsigned first = 15 * POSITIONS; first < end; first += COLUMNS) {
        assert_glyphs_are_the_roms(first, end - first < COLUMNS ? end - first : COLUMNS);
    }
}

static void assert_drawn_alike(const char *utf8, const char *gb2312)
{
    uint8_t first[HEIGHT * WIDTH];
    uint8_t second[HEIGHT * WIDTH];

    hzd_clear(&screen, HZD_OFF);
    hzd_text(&screen, &font, 0, 0, utf8, HZD_ON, HZD_OFF);
    mono_lcd_render(lcd, first);
    hzd_clear(&screen, HZD_OFF);
    hzd_text_gb2312(&screen, &font, 0, 0, gb2312, HZD_ON, HZD_OFF);
    mono_lcd_render(lcd, second);
    assert_true(count_dots() > 0);
    assert_memory_equal(first, second, sizeof first);
}

/* D8A1 is the first hanzi of zone 56, and no ROM here has the emoji. */
static void assert_rare_hanzi_are_placeholders(void)
{
    assert_drawn_alike("😀😀", "\xD8\xA1\xF7\xFE");
}

static void the_built_image_has_the_common_hanzi_and_leaves_page_7_free(void **state)
{
    start_board(*state);
    assert_in_range(fit_built_image(), COMMON_GLYPHS * GLYPH_BYTES, PAGE_7);
    assert_common_hanzi_are_the_roms();
    assert_drawn_alike("啊座 A", "\xB0\xA1\xD7\xF9 A");
    assert_rare_hanzi_are_placeholders();
}

static void a_bare_hzk16_may_end_after_zone_55(void **state)
{
    start_board(*state);
    rig_load_genuine_hzk16();
    fit_27c020((size_t)COMMON_GLYPHS * GLYPH_BYTES);
    assert_common_hanzi_are_the_roms();
    assert_rare_hanzi_are_placeholders();
}

static void the_first_half_of_the_large_image_is_a_bare_hzk16(void **state)
{
    start_board(*state);
    rig_load_default_rom();
    fit_27c020(CHIP_BYTES);
    assert_common_hanzi_are_the_roms();
}

static void page_7_is_read_and_nothing_beyond_it(void **state)
{
    uint8_t bytes[2];

    start_board(*state);
    fit_built_image();
    rom->bytes[CHIP_BYTES - 1] = 0x5A;
    assert_int_equal(hzd_rom_read(CHIP_BYTES - 1, bytes, 1), HZD_OK);
    assert_int_equal(bytes[0], 0x5A);
    assert_int_equal(hzd_rom_read(CHIP_BYTES - 1, bytes, 2), HZD_ERROR_RANGE);
}

static void draw_random_text(hzd_canvas_t *canvas, uint32_t seed)
{
    static const char *const parts[] = {"\xB0\xA1", "\xD7\xF9", "\xC4\xE3", "\xA1\xA3", "\xD8\xA1",
                                        "A",        "i",        "\x01",     "\r",       "\xFF"};
    static const hzd_colour_t colours[] = {HZD_ON, HZD_OFF, HZD_INVERT, HZD_TRANSPARENT};
    noise_t noise = {seed};
    uint8_t dice[48];
    char text[2 * sizeof dice + 1];
    size_t length = 0;

    noise_fill(&noise, dice, sizeof dice);
    for (size_t at = 8; at < 8U + dice[0] % 41U; at++) {
        length += (size_t)sprintf(text + length, "%s", dice[at] < 8 ? "\n" : parts[dice[at] % 10]);
    }
    text[length] = '\0';
    hzd_reset_clip(canvas);
    if (dice[1] < 128) {
        hzd_set_clip(canvas, hzd_area(dice[1], dice[2] % 40, dice[3], 70));
    }
    hzd_text_gb2312(canvas, &font, (int16_t)(dice[4] - 60), (int16_t)(dice[5] % 150 - 15), text,
                    colours[dice[6] % 4], colours[dice[7] % 4]);
}

static void assert_text_is_as_in_a_frame_buffer(void)
{
    uint8_t bits[HZD_FRAMEBUFFER_BYTES(WIDTH, HEIGHT)] = {0};
    hzd_canvas_t buffer;

    hzd_framebuffer_init(&buffer, bits, WIDTH, HEIGHT);
    hzd_reset_clip(&screen);
    hzd_clear(&screen, HZD_OFF);
    for (uint32_t seed = 1; seed <= 150; seed++) {
        draw_random_text(&screen, seed);
        draw_random_text(&buffer, seed);
        for (unsigned at = 0; at < WIDTH * HEIGHT; at++) {
            if (mono_lcd_dot(lcd, at % WIDTH, at / WIDTH) != (bits[at / 8] >> (7 - at % 8) & 1)) {
                fail_msg("seed %u differs at (%u, %u)", seed, at % WIDTH, at / WIDTH);
            }
        }
    }
    assert_true(count_dots() > 1000);
}

static void any_text_in_any_colours_is_as_in_a_frame_buffer(void **state)
{
    start_board(*state);
    fit_built_image();
    assert_text_is_as_in_a_frame_buffer();

    /* With no directory, ASCII is squeezed from zone 3. */
    fit_27c020((size_t)COMMON_GLYPHS * GLYPH_BYTES);
    assert_text_is_as_in_a_frame_buffer();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_BOTH(the_built_image_has_the_common_hanzi_and_leaves_page_7_free),
        ON_BOTH(a_bare_hzk16_may_end_after_zone_55),
        ON_BOTH(the_first_half_of_the_large_image_is_a_bare_hzk16),
        ON_BOTH(page_7_is_read_and_nothing_beyond_it),
        ON_BOTH(any_text_in_any_colours_is_as_in_a_frame_buffer),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
