/* The traditional calls, pinned to the bytes that such programs send. */
#include <hzd/traditional.h>

#include <string.h>

#include "support.h"

static void set_address(uint16_t address)
{
    LCD_writeinstr(0x08);
    LCD_writedata((uint8_t)address);
    LCD_writeinstr(0x09);
    LCD_writedata((uint8_t)(address >> 8));
    LCD_writeinstr(0x0A);
}

static void assert_shadow_is_true(void)
{
    static uint8_t before[YD2502_MODEL_VRAM_SIZE];

    memcpy(before, LCD->vram, sizeof before);
    hzd_yd2502_repaint();
    assert_memory_equal(before, LCD->vram, sizeof before);
}

static void instructions_and_data_go_out_as_they_are(void **state)
{
    const uint64_t before = LCD->writes;

    (void)state;
    set_address(0xEF02);
    LCD_writedata(0x04);
    assert_int_equal(LCD->writes - before, 6);
    assert_int_equal(LCD->vram[0xEF02], 0x04);
    assert_picture(".......4");
}

static void filldata_takes_the_address_first(void **state)
{
    (void)state;
    LCD_filldata(0x0404, 0x01);
    LCD_filldata(0x0405, 0xC0);
    assert_picture("", "", "", "", "", ".............7");
}

static void disppixel_gives_the_known_bytes(void **state)
{
    (void)state;
    hzd_set_origin(SCREEN, 100, 100);
    LCD_disppixel(7, 0, 4);
    LCD_disppixel(15, 5, 7);
    assert_int_equal(LCD->vram[0xEF02], 0x04);
    assert_int_equal(LCD->vram[0x0405], 0x07);
    assert_sends_nothing(LCD_disppixel(320, 0, 7));
    assert_sends_nothing(LCD_disppixel(0, 240, 7));
    assert_sends_nothing(LCD_disppixel(-1, 0, 7));
}

static void a_dark_panel_stays_dark(void **state)
{
    (void)state;
    LCD_writeinstr(0x00);
    LCD_filldata(0xEF00, 0xE0);
    LCD_disppixel(1, 0, 2);
    hzd_pixel(SCREEN, 2, 0, HZD_RED);
    assert_false(LCD->display_on);
    LCD_writeinstr(0x08);
    hzd_pixel(SCREEN, 3, 0, HZD_BLUE);
    assert_picture("7241");
}

static void exram_takes_the_byte_first_and_a_flat_address(void **state)
{
    (void)state;
    write_exram(0x5A, 0x1FDE0);
    write_exram(0xA5, 0x7FFFF);
    assert_int_equal(SRAM->bytes[3 * 0x8000 + 0x7DE0], 0x5A);
    assert_int_equal(read_exram(0x1FDE0), 0x5A);
    assert_int_equal(read_exram(0x7FFFF), 0xA5);

    write_exram(0x11, 0x9FDE0);
    assert_int_equal(read_exram(0x1FDE0), 0x5A);
    assert_int_equal(read_exram(0x9FDE0), 0);
}

static void exrom_reads_a_glyph_of_hzk16(void **state)
{
    static const uint8_t zhong[] = {0x01, 0x00, 0x01, 0x00, 0x01, 0x04, 0x7F, 0xFE, 0x41, 0x04};

    (void)state;
    rig_load_genuine_hzk16();
    for (uint32_t i = 0; i < sizeof zhong; i++) {
        assert_int_equal(read_exrom(0x274A0 + i), zhong[i]);
    }
    assert_int_equal(read_exrom(0x80000 + 0x274A0), 0);
}

static void any_mix_of_calls_keeps_the_shadow_true(void **state)
{
    noise_t noise = {7};

    (void)state;
    for (int step = 0; step < 20000; step++) {
        uint8_t random[5];

        noise_fill(&noise, random, sizeof random);
        const uint16_t address = (uint16_t)(random[1] << 8 | random[2]);
        switch (random[0] % 4) {
        case 0:
            LCD_filldata(address, random[3]);
            break;
        case 1:
            set_address(address);
            LCD_writedata(random[3]);
            LCD_writedata(random[4]);
            break;
        case 2:
            LCD_disppixel((int16_t)(address % 330), random[3], random[4] & 7);
            break;
        default:
            hzd_line(SCREEN, random[1], random[2], random[3], random[4], HZD_INVERT);
        }
    }
    assert_shadow_is_true();
}

/* This lasts for the rest of the program, so it is the last test. */
static void page_0_is_left_to_a_program_that_writes_there(void **state)
{
    (void)state;
    write_exram(0x5A, 0);
    LCD_filldata(0xEF00, 0xE0);
    assert_int_equal(read_exram(0), 0x5A);
    assert_picture("7");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(instructions_and_data_go_out_as_they_are),
        RIG_TEST(filldata_takes_the_address_first),
        RIG_TEST(disppixel_gives_the_known_bytes),
        RIG_TEST(a_dark_panel_stays_dark),
        RIG_TEST(exram_takes_the_byte_first_and_a_flat_address),
        RIG_TEST(exrom_reads_a_glyph_of_hzk16),
        RIG_TEST(any_mix_of_calls_keeps_the_shadow_true),
        RIG_TEST(page_0_is_left_to_a_program_that_writes_there),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
