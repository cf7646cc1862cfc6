/* Images and strings in the MCU's flash, where a 16-bit pointer cannot reach. */
#include "avr_board.h"
#include "property/flash_sample.h"

enum {
    BYTES = 96,
    BELOW = FLASH_SAMPLE_BELOW_64K - BYTES,
    ACROSS = FLASH_SAMPLE_BELOW_64K - BYTES / 2 - 1,
    ABOVE = FLASH_SAMPLE_BELOW_64K
};

static void draw_from_each_place(operation_t op)
{
    static const uint32_t places[] = {BELOW, ACROSS, ABOVE};

    avr_board_start_trial((avr_setup_t){.firmware = "operations"});
    op.memory = IN_FLASH;
    op.colour = HZD_YELLOW;
    for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
        op.address = places[i];
        trial_perform(op);
        assert_true(avr_board.last.vram_bytes >= BYTES / 2);
    }
}

static void a_bitmap_is_read_below_across_and_above_64_kb(void **state)
{
    (void)state;
    draw_from_each_place((operation_t){.call = CALL_BITMAP, .area = {3, 5, 32, 24}, .depth = 1});
}

static void a_colour_image_is_read_below_across_and_above_64_kb(void **state)
{
    (void)state;
    draw_from_each_place((operation_t){.call = CALL_IMAGE, .area = {3, 5, 16, 16}, .depth = 3});
}

static void a_string_is_read_below_across_and_above_64_kb(void **state)
{
    (void)state;
    draw_from_each_place((operation_t){
        .call = CALL_TEXT_BOX, .area = {0, 0, 320, 240}, .flags = HZD_WRAP, .count = BYTES});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        AVR_TEST(a_bitmap_is_read_below_across_and_above_64_kb),
        AVR_TEST(a_colour_image_is_read_below_across_and_above_64_kb),
        AVR_TEST(a_string_is_read_below_across_and_above_64_kb),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
