#include <string.h>

#include "support.h"

enum {
    BLACK = 0,
    RED = 4,
    WHITE = 7
};

static colour_board_t board;

static const colour_board_lines_t instruction_lines = {.lcd_selected = true};
static const colour_board_lines_t data_lines = {.lcd_selected = true, .rs = true};

static int power_up(void **state)
{
    (void)state;
    colour_board_init(&board, YD2502_FIXED_ADDRESS, 1);
    return 0;
}

static void send_data(uint8_t data)
{
    assert_int_equal(colour_board_write(&board, &data_lines, 0x4000, data), BUS_OK);
}

static void send(uint8_t instruction, uint8_t data)
{
    assert_int_equal(colour_board_write(&board, &instruction_lines, 0x4000, instruction), BUS_OK);
    send_data(data);
}

static void put_byte(uint16_t address, uint8_t value)
{
    send(0x08, (uint8_t)address);
    send(0x09, (uint8_t)(address >> 8));
    send(0x0A, value);
}

/* Leaves the display off. */
static void clear_all_but(unsigned skipped_address)
{
    for (unsigned row = 0; row < 240; row++) {
        send(0x01, (uint8_t)row);
        for (unsigned column = 0; column < 120; column++) {
            if (row * 0x100 + column != skipped_address) {
                send(0x00, (uint8_t)column);
                send(0x02, 0);
            }
        }
    }
}

static void clear(void)
{
    clear_all_but(0xFFFF);
}

static void assert_only_pixel(unsigned x, unsigned y, uint8_t colour)
{
    static uint8_t expected[240][320];
    static uint8_t shown[240 * 320];

    memset(expected, BLACK, sizeof expected);
    expected[y][x] = colour;
    yd2502_model_render(&board.lcd, shown);
    assert_memory_equal(shown, expected, sizeof shown);
}

static uint8_t read_byte(colour_board_lines_t lines, uint16_t address)
{
    uint8_t value = 0;

    assert_int_equal(colour_board_read(&board, &lines, address, &value), BUS_OK);
    return value;
}

static void row_0_is_at_ef00(void **state)
{
    (void)state;
    clear();
    put_byte(0xEF02, 0x04);
    assert_only_pixel(7, 0, RED);
}

static void a_pixel_can_straddle_two_bytes(void **state)
{
    (void)state;
    clear();
    put_byte(0x0404, 0x01);
    put_byte(0x0405, 0xC0);
    assert_only_pixel(13, 5, WHITE);
}

static void each_of_eight_pixels_has_its_own_bits(void **state)
{
    static const uint8_t masks[8][3] = {
        {0xE0, 0, 0}, {0x1C, 0, 0},    {0x03, 0x80, 0}, {0, 0x70, 0},
        {0, 0x0E, 0}, {0, 0x01, 0xC0}, {0, 0, 0x38},    {0, 0, 0x07},
    };

    (void)state;
    clear();
    for (unsigned x = 0; x < 8; x++) {
        for (unsigned i = 0; i < 3; i++) {
            put_byte((uint16_t)(0x0403 + i), masks[x][i]);
        }
        assert_only_pixel(8 + x, 5, WHITE);
    }
}

static void the_last_pixel_is_at_ee77(void **state)
{
    (void)state;
    clear();
    put_byte(0xEE77, 0x07);
    assert_only_pixel(319, 239, WHITE);
}

static void the_picture_is_dark_while_bit_3_is_clear(void **state)
{
    (void)state;
    assert_only_pixel(0, 0, BLACK);
    put_byte(0xEF02, 0x04);
    send(0x00, 0);
    assert_only_pixel(0, 0, BLACK);
}

static void a_fixed_address_stays_put(void **state)
{
    (void)state;
    put_byte(0x0100, 0x22);
    put_byte(0x00FF, 0x11);
    send_data(0x33);
    assert_memory_equal(&board.lcd.vram[0x00FF], "\x33\x22", 2);
}

static void auto_increment_carries_into_the_high_byte(void **state)
{
    (void)state;
    colour_board_init(&board, YD2502_AUTO_INCREMENT, 1);
    put_byte(0x00FF, 0x11);
    send_data(0x33);
    assert_memory_equal(&board.lcd.vram[0x00FF], "\x11\x33", 2);
}

static void address_latches_keep_their_values_and_writes_are_counted(void **state)
{
    (void)state;
    put_byte(0x1234, 0);
    send(0x08, 0x56);
    send(0x0A, 0xAB);
    assert_int_equal(board.lcd.vram[0x1256], 0xAB);
    assert_int_equal(board.lcd.vram_bytes, 2);
    assert_int_equal(board.lcd.writes, 10);
}

static void a_cleared_screen_shows_no_noise(void **state)
{
    (void)state;
    clear();
    send(0x08, 0);
    assert_false(board.lcd.showed_noise);
}

static void one_unwritten_byte_shows_noise(void **state)
{
    (void)state;
    clear_all_but(0xEF77);
    send(0x02, 0);    /* neither a second write to a visible byte */
    send(0x00, 0x78); /* nor one to a hidden byte makes up for it */
    send(0x02, 0);
    assert_false(board.lcd.showed_noise);
    send(0x08, 0);
    assert_true(board.lcd.showed_noise);
}

static void noise_follows_the_seed(void **state)
{
    static colour_board_t other;

    (void)state;
    colour_board_init(&other, YD2502_FIXED_ADDRESS, 1);
    assert_memory_equal(board.lcd.vram, other.lcd.vram, sizeof other.lcd.vram);
    assert_memory_equal(board.sram.bytes, other.sram.bytes, sizeof other.sram.bytes);
    colour_board_init(&other, YD2502_FIXED_ADDRESS, 2);
    assert_memory_not_equal(board.lcd.vram, other.lcd.vram, 16);
    assert_memory_not_equal(board.sram.bytes, other.sram.bytes, 16);
}

static void each_memory_follows_its_own_page(void **state)
{
    const colour_board_lines_t rom = {.rom_selected = true, .rom_page = 3, .sram_page = 9};
    const colour_board_lines_t sram = {.sram_selected = true, .rom_page = 3, .sram_page = 15};

    (void)state;
    board.rom.bytes[130528] = 0x42;
    assert_int_equal(read_byte(rom, 0xFDE0), 0x42);
    assert_int_equal(colour_board_write(&board, &sram, 0xFFFF, 0x24), BUS_OK);
    assert_int_equal(board.sram.bytes[0x7FFFF], 0x24);
    assert_int_equal(read_byte(sram, 0xFFFF), 0x24);
}

static void a_rom_is_blank_above_its_image(void **state)
{
    const colour_board_lines_t rom = {.rom_selected = true};

    (void)state;
    assert_int_equal(read_byte(rom, 0x8000), 0xFF);
    assert_true(flash_model_load(&board.rom, (const uint8_t *)"A", 1));
    assert_false(flash_model_load(&board.rom, board.sram.bytes, 0x80001));
    assert_int_equal(read_byte(rom, 0x8000), 'A');
    assert_int_equal(read_byte(rom, 0x8001), 0xFF);
}

static void an_absent_rom_reads_as_the_low_address_byte(void **state)
{
    (void)state;
    board.rom.absent = true;
    assert_int_equal(read_byte((colour_board_lines_t){.rom_selected = true}, 0x9234), 0x34);
}

static void data_lines_can_stick(void **state)
{
    (void)state;
    board.sram.stuck_data = (stuck_lines_t){.high = 0x01, .low = 0x80};
    sram_model_write(&board.sram, 0, 0xF0);
    assert_int_equal(sram_model_read(&board.sram, 0), 0x71);
}

static void address_and_page_lines_can_stick(void **state)
{
    (void)state;
    board.sram.stuck_address = (stuck_lines_t){.high = 0x40000, .low = 0x00001};
    sram_model_write(&board.sram, 0x00011, 0x5A);
    assert_int_equal(board.sram.bytes[0x40010], 0x5A);
    assert_int_equal(sram_model_read(&board.sram, 0x00010), 0x5A);
}

static void bad_accesses_are_told_apart(void **state)
{
    static const struct {
        colour_board_lines_t lines;
        uint16_t address;
        uint8_t value;
        bus_fault_t fault;
    } writes[] = {
        {{0}, 0x8000, 0, BUS_NONE_SELECTED},
        {{.lcd_selected = true, .sram_selected = true}, 0x8000, 0, BUS_TWO_SELECTED},
        {{.lcd_selected = true, .rom_selected = true}, 0x4000, 0, BUS_TWO_SELECTED},
        {{.sram_selected = true}, 0x7FFF, 0, BUS_WRONG_ADDRESS},
        {{.lcd_selected = true}, 0x4001, 0, BUS_WRONG_ADDRESS},
        {{.rom_selected = true}, 0x8000, 0, BUS_ROM_WRITE_AT_POWER_UP},
        {{.lcd_selected = true}, 0x4000, 0x0B, BUS_LCD_UNKNOWN_INSTRUCTION},
        {{.lcd_selected = true}, 0x4000, 0x18, BUS_LCD_UNKNOWN_INSTRUCTION},
        {{.lcd_selected = true, .rs = true}, 0x4000, 0, BUS_LCD_NO_CHANNEL},
    };
    uint8_t value;

    (void)state;
    for (size_t i = 0; i < sizeof writes / sizeof writes[0]; i++) {
        assert_int_equal(
            colour_board_write(&board, &writes[i].lines, writes[i].address, writes[i].value),
            writes[i].fault);
        assert_non_null(bus_fault_text(writes[i].fault));
    }
    assert_int_equal(colour_board_read(&board, &data_lines, 0x4000, &value), BUS_LCD_READ);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(row_0_is_at_ef00, power_up),
        cmocka_unit_test_setup(a_pixel_can_straddle_two_bytes, power_up),
        cmocka_unit_test_setup(each_of_eight_pixels_has_its_own_bits, power_up),
        cmocka_unit_test_setup(the_last_pixel_is_at_ee77, power_up),
        cmocka_unit_test_setup(the_picture_is_dark_while_bit_3_is_clear, power_up),
        cmocka_unit_test_setup(a_fixed_address_stays_put, power_up),
        cmocka_unit_test_setup(auto_increment_carries_into_the_high_byte, power_up),
        cmocka_unit_test_setup(address_latches_keep_their_values_and_writes_are_counted, power_up),
        cmocka_unit_test_setup(a_cleared_screen_shows_no_noise, power_up),
        cmocka_unit_test_setup(one_unwritten_byte_shows_noise, power_up),
        cmocka_unit_test_setup(noise_follows_the_seed, power_up),
        cmocka_unit_test_setup(each_memory_follows_its_own_page, power_up),
        cmocka_unit_test_setup(a_rom_is_blank_above_its_image, power_up),
        cmocka_unit_test_setup(an_absent_rom_reads_as_the_low_address_byte, power_up),
        cmocka_unit_test_setup(data_lines_can_stick, power_up),
        cmocka_unit_test_setup(address_and_page_lines_can_stick, power_up),
        cmocka_unit_test_setup(bad_accesses_are_told_apart, power_up),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
