/* The flash driver on the strict chip models, which abort the test at any hazard. */
#include "rig.h"

#include <string.h>

#define SRAM 0x17F00UL /* So that a 4 KB sector's copy crosses a page edge. */

static const flash_kind_t at29c040a = FLASH_AT29C040A;
static const flash_kind_t sst39sf040 = FLASH_SST39SF040;

static flash_model_t *rom;
static hzd_programmer_t programmer;
static uint8_t expected[FLASH_MODEL_SIZE];

static int fit_chip(void **state)
{
    const int status = rig_start(NULL);

    rom = &rig.bus->board.rom;
    flash_model_fit(rom, *state != NULL ? *(const flash_kind_t *)*state : FLASH_AT29C040A);
    memcpy(expected, rom->bytes, sizeof expected);
    return status;
}

static void open_programmer(void)
{
    assert_int_equal(hzd_programmer_open(&programmer, SRAM), HZD_OK);
}

static hzd_status_t change(uint32_t address, const void *bytes, uint16_t count)
{
    const hzd_status_t status = hzd_programmer_write(&programmer, address, bytes, count);

    return status == HZD_OK ? hzd_programmer_flush(&programmer) : status;
}

static void assert_chip_as_expected(void)
{
    assert_true(memcmp(rom->bytes, expected, sizeof expected) == 0);
}

static void chips_are_told_apart_and_unharmed(void **state)
{
    static const struct {
        flash_kind_t kind;
        uint16_t id;
        hzd_status_t status;
    } chips[] = {
        {FLASH_AT29C040A, 0x1FA4, HZD_OK},
        {FLASH_SST39SF040, 0xBFB7, HZD_OK},
        {FLASH_AM29F040, 0x01A4, HZD_ERROR_ROM_UNKNOWN_CHIP},
        {FLASH_EPROM, 0x0000, HZD_ERROR_ROM_UNKNOWN_CHIP},
    };

    (void)state;
    for (size_t i = 0; i < sizeof chips / sizeof chips[0]; i++) {
        flash_model_fit(rom, chips[i].kind);
        assert_int_equal(hzd_programmer_open(&programmer, SRAM), chips[i].status);
        assert_int_equal(programmer.id, chips[i].id);
        assert_int_equal(change(0, "\0", 1), chips[i].status);
        assert_int_equal(hzd_rom_check(), HZD_OK);
        assert_chip_as_expected();
    }
}

static void an_empty_socket_is_no_chip(void **state)
{
    (void)state;
    rom->absent = true;
    assert_int_equal(hzd_programmer_open(&programmer, SRAM), HZD_ERROR_ROM_UNKNOWN_CHIP);
}

static void bad_ranges_change_nothing(void **state)
{
    (void)state;
    assert_int_equal(hzd_programmer_open(&programmer, 0), HZD_ERROR_RANGE);
    assert_int_equal(hzd_programmer_open(&programmer, 0x8001), HZD_ERROR_RANGE);
    assert_int_equal(hzd_programmer_open(&programmer, 0x7F100), HZD_ERROR_RANGE);
    assert_int_not_equal(change(0, "x", 1), HZD_OK);
    open_programmer();
    assert_int_equal(change(0x7FFFF, "xy", 2), HZD_ERROR_RANGE);
    assert_int_equal(change(0xFFFFFFFF, "xy", 2), HZD_ERROR_RANGE);
    assert_chip_as_expected();
}

static void random_writes_keep_every_other_byte(void **state)
{
    static uint8_t sram[SRAM_MODEL_SIZE];
    static const uint32_t edges[] = {0, 0x5555, 0x7FF0, 0x41FF0, 0x60000, 0x7FA00};
    noise_t noise = {4};

    (void)state;
    memcpy(sram, rig.bus->board.sram.bytes, sizeof sram);
    open_programmer();
    for (size_t i = 0; i < 60; i++) {
        uint8_t bytes[1280];
        const uint16_t count = (uint16_t)(noise_byte(&noise) * 5);
        const uint32_t address = edges[i % 6] + noise_byte(&noise);

        noise_fill(&noise, bytes, count);
        memcpy(expected + address, bytes, count);
        assert_int_equal(hzd_programmer_write(&programmer, address, bytes, count), HZD_OK);
    }
    assert_int_equal(hzd_programmer_flush(&programmer), HZD_OK);
    assert_chip_as_expected();
    memcpy(sram + SRAM, rig.bus->board.sram.bytes + SRAM, HZD_PROGRAMMER_SRAM_BYTES);
    assert_true(memcmp(sram, rig.bus->board.sram.bytes, sizeof sram) == 0);
    assert_int_equal(rig.bus->lines.sram_page, 0);
}

static void a_sector_is_written_once_and_only_if_it_changes(void **state)
{
    (void)state;
    open_programmer();
    for (uint32_t at = 0xB000; at < 0xB100; at++) {
        expected[at] = (uint8_t)~expected[at];
    }
    for (uint32_t at = 0; at < 0x10000; at += 128) {
        assert_int_equal(hzd_programmer_write(&programmer, at, expected + at, 128), HZD_OK);
    }
    assert_int_equal(hzd_programmer_flush(&programmer), HZD_OK);
    assert_chip_as_expected();
    assert_int_equal(rom->operations, 1);
    assert_int_equal(programmer.sectors_written, 1);
}

static void an_at29c_is_left_protected(void **state)
{
    (void)state;
    assert_false(rom->protected);
    open_programmer();
    assert_int_equal(change(0x60000, "a", 1), HZD_OK);
    assert_true(rom->protected);
    assert_int_equal(change(0x60001, "b", 1), HZD_OK);
    assert_memory_equal(rom->bytes + 0x60000, "ab\xFF", 3);
}

static void erased_bytes_of_an_sst_need_no_erase(void **state)
{
    (void)state;
    open_programmer();
    assert_int_equal(change(0x60000, "ab", 2), HZD_OK);
    assert_int_equal(rom->operations, 0);
    assert_int_equal(rom->bytes_programmed, 2);
}

static void a_locked_boot_block_is_named(void **state)
{
    (void)state;
    rom->low_boot_locked = true;
    rom->high_boot_locked = true;
    open_programmer();
    assert_int_equal(change(0x3FFF, "x", 1), HZD_ERROR_ROM_LOCKED);
    assert_int_equal(change(0x7C000, "x", 1), HZD_ERROR_ROM_LOCKED);
    assert_int_equal(change(0, expected, 256), HZD_OK);
    assert_chip_as_expected();
    assert_int_equal(change(0x4000, "x", 1), HZD_OK);
    assert_int_equal(change(0x7BFFF, "x", 1), HZD_OK);
}

static void a_chip_that_stays_busy_ends_the_wait(void **state)
{
    (void)state;
    open_programmer();
    rom->stuck_busy = true;

    const uint64_t start_ns = rig.bus->board.now_ns;
    assert_int_equal(change(0xB040, "x", 1), HZD_ERROR_ROM_BUSY);
    assert_in_range(rig.bus->board.now_ns - start_ns, 20000000, 60000000);
    assert_false(rig.bus->lines.rom_selected);
}

static void a_worn_cell_fails_the_verify(void **state)
{
    (void)state;
    rom->worn_address = 0x60010;
    rom->worn_bits = 0x80;
    open_programmer();
    assert_int_equal(change(0x60010, "x", 1), HZD_ERROR_ROM_VERIFY);
}

static void a_bad_sram_is_kept_from_the_rom(void **state)
{
    (void)state;
    open_programmer();
    rig.bus->board.sram.stuck_data.high = 0x01;
    assert_int_equal(change(0xB000, "x", 1), HZD_ERROR_SRAM_CELL);
    assert_int_equal(hzd_programmer_flush(&programmer), HZD_OK);
    assert_int_equal(hzd_programmer_open(&programmer, SRAM), HZD_ERROR_SRAM_DATA_LINE);

    rig.bus->board.sram.stuck_data.high = 0;
    rig.bus->board.sram.stuck_address.low = 0x10;
    assert_int_equal(hzd_programmer_open(&programmer, SRAM), HZD_ERROR_SRAM_ADDRESS_LINE);
    assert_int_not_equal(change(0xB000, "x", 1), HZD_OK);
    assert_chip_as_expected();
}

#define ON(chip, test)                                                                             \
    {                                                                                              \
#test " (" #chip ")", test, fit_chip, NULL, (void *)&(chip)                                \
    }
#define ON_BOTH(test) ON(at29c040a, test), ON(sst39sf040, test)

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON(at29c040a, chips_are_told_apart_and_unharmed),
        ON(at29c040a, an_empty_socket_is_no_chip),
        ON(at29c040a, bad_ranges_change_nothing),
        ON_BOTH(random_writes_keep_every_other_byte),
        ON_BOTH(a_sector_is_written_once_and_only_if_it_changes),
        ON(at29c040a, an_at29c_is_left_protected),
        ON(sst39sf040, erased_bytes_of_an_sst_need_no_erase),
        ON(at29c040a, a_locked_boot_block_is_named),
        ON_BOTH(a_chip_that_stays_busy_ends_the_wait),
        ON_BOTH(a_bad_sram_is_kept_from_the_rom),
        ON_BOTH(a_worn_cell_fails_the_verify),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
