/* The paged chips by flat address, and the test of the SRAM's wiring. */
#include <string.h>

#include "support.h"

static uint8_t kept[HZD_CHIP_BYTES];

static void assert_fault_is_found(hzd_status_t expected, int expected_line)
{
    uint8_t line = 0xFF;

    assert_int_equal(hzd_sram_test(&line), expected);
    assert_int_equal(line, expected_line);
    assert_int_equal(hzd_sram_test(NULL), expected);
    assert_int_equal(rig.bus->lines.sram_page, 0);
}

static stuck_lines_t stuck(int line, bool high)
{
    return (stuck_lines_t){.high = (uint32_t)high << line, .low = (uint32_t)!high << line};
}

/* Sticks each of `count` address lines in turn, low and then high. */
static void assert_address_faults_are_found(hzd_status_t expected, int first, int count)
{
    memcpy(kept, SRAM->bytes, sizeof kept);
    for (int fault = 0; fault < 2 * count; fault++) {
        SRAM->stuck_address = stuck(first + fault / 2, fault % 2);
        assert_fault_is_found(expected, fault / 2);
        assert_int_equal(memcmp(SRAM->bytes, kept, sizeof kept), 0);
    }
}

static void the_rom_is_read_across_every_page_edge(void **state)
{
    uint8_t bytes[40];

    (void)state;
    noise_fill(&(noise_t){7}, ROM->bytes, HZD_CHIP_BYTES);
    for (uint32_t edge = HZD_PAGE_BYTES; edge < HZD_CHIP_BYTES; edge += HZD_PAGE_BYTES) {
        for (uint16_t count = 0; count < sizeof bytes; count++) {
            memset(bytes, 0xEE, sizeof bytes);
            assert_int_equal(hzd_rom_read(edge - 19, bytes, count), HZD_OK);
            assert_memory_equal(bytes, ROM->bytes + edge - 19, count);
            assert_int_equal(bytes[count], 0xEE);
        }
    }
}

static void the_longest_transfer_spans_three_pages(void **state)
{
    static uint8_t written[UINT16_MAX];
    static uint8_t read[UINT16_MAX];
    const uint32_t address = 2 * HZD_PAGE_BYTES - 100;

    (void)state;
    noise_fill(&(noise_t){8}, written, sizeof written);
    memcpy(kept, SRAM->bytes, sizeof kept);
    memcpy(kept + address, written, sizeof written);
    assert_int_equal(hzd_sram_write(address, written, sizeof written), HZD_OK);
    assert_memory_equal(SRAM->bytes, kept, sizeof kept);
    assert_int_equal(hzd_sram_read(address, read, sizeof read), HZD_OK);
    assert_memory_equal(read, written, sizeof read);
    assert_int_equal(rig.bus->lines.sram_page, 0);
}

static void the_first_and_last_bytes_are_in_range(void **state)
{
    uint8_t byte = 0x5A;

    (void)state;
    assert_int_equal(hzd_sram_write(0x8000, &byte, 1), HZD_OK);
    assert_int_equal(hzd_sram_write(0x7FFFF, &byte, 1), HZD_OK);
    assert_int_equal(SRAM->bytes[0x8000], 0x5A);
    assert_int_equal(SRAM->bytes[0x7FFFF], 0x5A);
    ROM->bytes[0x7FFFF] = 0xC3;
    assert_int_equal(hzd_rom_read(0x7FFFF, &byte, 1), HZD_OK);
    assert_int_equal(byte, 0xC3);
}

static void a_transfer_that_leaves_the_free_sram_does_nothing(void **state)
{
    static const uint32_t addresses[] = {0, 0x7FFF, 0x7FFFF, 0x80000, 0x88000, UINT32_MAX};
    char bytes[] = "ab";

    (void)state;
    memcpy(kept, SRAM->bytes, sizeof kept);
    for (size_t i = 0; i < sizeof addresses / sizeof *addresses; i++) {
        assert_int_equal(hzd_sram_write(addresses[i], bytes, 2), HZD_ERROR_RANGE);
        assert_int_equal(hzd_sram_read(addresses[i], bytes, 2), HZD_ERROR_RANGE);
    }
    assert_string_equal(bytes, "ab");
    assert_memory_equal(SRAM->bytes, kept, sizeof kept);
}

static void a_read_that_leaves_the_rom_does_nothing(void **state)
{
    (void)state;
    char bytes[] = "ab";

    assert_int_equal(hzd_rom_read(0x7FFFF, bytes, 2), HZD_ERROR_RANGE);
    assert_int_equal(hzd_rom_read(0x80000, bytes, 1), HZD_ERROR_RANGE);
    assert_int_equal(hzd_rom_read(UINT32_MAX, bytes, 2), HZD_ERROR_RANGE);
    assert_string_equal(bytes, "ab");
}

static void data_past_the_end_of_a_chip_is_zeros(void **state)
{
    const hzd_data_t chips[] = {hzd_in_rom(0x7FFFE), hzd_in_sram(0x7FFFE)};

    (void)state;
    ROM->bytes[0x7FFFF] = SRAM->bytes[0x7FFFF] = 'z';
    for (int i = 0; i < 2; i++) {
        char bytes[] = "abc";

        hzd_data_read(&chips[i], 1, bytes, 3);
        assert_memory_equal(bytes, "z\0\0", 3);
    }
}

static void a_sound_sram_passes_and_keeps_its_contents(void **state)
{
    uint8_t line = 0xFF;

    (void)state;
    rig.bus = mock_bus_power_up(LCD->kind, 2);
    memcpy(kept, SRAM->bytes, sizeof kept);
    assert_int_equal(hzd_sram_test(&line), HZD_OK);
    assert_int_equal(line, 0xFF);
    assert_memory_equal(SRAM->bytes, kept, sizeof kept);
}

static void each_stuck_data_line_is_named(void **state)
{
    (void)state;
    for (int fault = 0; fault < 2 * 8; fault++) {
        SRAM->stuck_data = stuck(fault / 2, fault % 2);

        /* All that the bad line lets through of the byte that the test borrows. */
        const uint8_t first = sram_model_read(SRAM, 0);
        memcpy(kept, SRAM->bytes, sizeof kept);
        assert_fault_is_found(HZD_ERROR_SRAM_DATA_LINE, fault / 2);
        assert_int_equal(sram_model_read(SRAM, 0), first);
        assert_int_equal(memcmp(SRAM->bytes + 1, kept + 1, sizeof kept - 1), 0);
    }
}

static void each_stuck_address_line_is_named(void **state)
{
    (void)state;
    assert_address_faults_are_found(HZD_ERROR_SRAM_ADDRESS_LINE, 0, 15);
}

static void each_stuck_page_line_is_named(void **state)
{
    (void)state;
    assert_address_faults_are_found(HZD_ERROR_SRAM_PAGE_LINE, 15, 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(the_rom_is_read_across_every_page_edge),
        RIG_TEST(the_longest_transfer_spans_three_pages),
        RIG_TEST(the_first_and_last_bytes_are_in_range),
        RIG_TEST(a_transfer_that_leaves_the_free_sram_does_nothing),
        RIG_TEST(a_read_that_leaves_the_rom_does_nothing),
        RIG_TEST(data_past_the_end_of_a_chip_is_zeros),
        RIG_TEST(a_sound_sram_passes_and_keeps_its_contents),
        RIG_TEST(each_stuck_data_line_is_named),
        RIG_TEST(each_stuck_address_line_is_named),
        RIG_TEST(each_stuck_page_line_is_named),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
