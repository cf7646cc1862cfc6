/* Finding damage in the ROM, and mending it. */
#include "rig.h"
#include "sender.h"

#include <string.h>

enum {
    SECTORS_IN_UPDATE = 5
};

static uint8_t update[FLASH_MODEL_SIZE];

static void a_flipped_bit_is_found_in_any_part(void **state)
{
    static const char *const names[] = {"hzd.ascii", "hzd.unicode", "latin12", "latin24"};
    uint8_t *bytes = rig.bus->board.rom.bytes;

    (void)state;
    assert_int_equal(hzd_rom_check(), HZD_OK);
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        hzd_asset_t asset;

        assert_int_equal(hzd_rom_find(&asset, names[i]), HZD_OK);
        assert_int_equal(hzd_asset_check(&asset), HZD_OK);
        bytes[asset.data.address + asset.size - 1] ^= 1;
        assert_int_equal(hzd_asset_check(&asset), HZD_ERROR_CRC);
        assert_int_equal(hzd_rom_check(), HZD_ERROR_CRC);
        bytes[asset.data.address + asset.size - 1] ^= 1;
    }
    bytes[261695] ^= 1;
    assert_int_equal(hzd_rom_check(), HZD_ERROR_CRC);
    bytes[0x42020] ^= 1;
    assert_int_equal(hzd_rom_check(), HZD_ERROR_DIRECTORY_DAMAGED);
}

static void the_crc_is_the_documented_one(void **state)
{
    const hzd_asset_t asset = {hzd_in_ram("123456789"), 9, 0x29B1, HZD_ASSET_RAW};

    (void)state;
    assert_int_equal(hzd_asset_check(&asset), HZD_OK);
}

static void a_bare_font_cannot_be_checked(void **state)
{
    hzd_asset_t asset;

    (void)state;
    rig_load_genuine_hzk16();
    assert_int_equal(hzd_rom_check(), HZD_ERROR_NO_DIRECTORY);
    assert_int_equal(hzd_rom_find(&asset, "latin12"), HZD_ERROR_NO_DIRECTORY);
    assert_int_equal(hzd_asset_check(&asset), HZD_ERROR_CRC);
}

/* Sends the update as the loader would, until it fails or `most_sectors` have been written. */
static hzd_status_t send_update(unsigned most_sectors)
{
    hzd_programmer_t programmer;
    hzd_status_t status = hzd_programmer_open(&programmer, HZD_SRAM_FIRST_FREE);

    for (uint32_t at = 0; at < sizeof update && status == HZD_OK; at += 128) {
        if (programmer.sectors_written == most_sectors) {
            return HZD_ERROR_CANCELLED;
        }
        status = hzd_programmer_write(&programmer, at, update + at, 128);
    }
    return status == HZD_OK ? hzd_programmer_flush(&programmer) : status;
}

static flash_model_t *start_update(flash_kind_t kind)
{
    assert_int_equal(rig_start(NULL), 0);

    flash_model_t *rom = &rig.bus->board.rom;
    flash_model_fit(rom, kind);
    memcpy(update, rom->bytes, sizeof update);
    make_small_update(update);
    return rom;
}

static void assert_found_and_mended(flash_model_t *rom)
{
    flash_model_power_up(rom, rig.bus->board.now_ns);
    assert_int_not_equal(hzd_rom_check(), HZD_OK);
    assert_int_equal(send_update(UINT16_MAX), HZD_OK);
    assert_int_equal(hzd_rom_check(), HZD_OK);
    assert_true(memcmp(rom->bytes, update, sizeof update) == 0);
}

static void cut_at_every_sector(flash_kind_t kind)
{
    flash_model_t *rom = start_update(kind);

    assert_int_equal(send_update(UINT16_MAX), HZD_OK);
    const unsigned sectors = rom->operations;
    assert_in_range(sectors, SECTORS_IN_UPDATE - 1, SECTORS_IN_UPDATE);

    for (unsigned sector = 1; sector <= sectors; sector++) {
        rom = start_update(kind);
        rom->cut_power_at = sector;
        assert_int_not_equal(send_update(UINT16_MAX), HZD_OK);
        assert_true(rom->power_is_cut);
        assert_found_and_mended(rom);
    }
    for (unsigned whole = 1; whole < sectors; whole++) {
        rom = start_update(kind);
        assert_int_equal(send_update(whole), HZD_ERROR_CANCELLED);
        assert_found_and_mended(rom);
    }
}

static void an_at29c_survives_a_power_cut_in_or_after_any_sector(void **state)
{
    (void)state;
    cut_at_every_sector(FLASH_AT29C040A);
}

static void an_sst_survives_a_power_cut_in_or_after_any_sector(void **state)
{
    (void)state;
    cut_at_every_sector(FLASH_SST39SF040);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_flipped_bit_is_found_in_any_part),
        RIG_TEST(the_crc_is_the_documented_one),
        RIG_TEST(a_bare_font_cannot_be_checked),
        RIG_TEST(an_at29c_survives_a_power_cut_in_or_after_any_sector),
        RIG_TEST(an_sst_survives_a_power_cut_in_or_after_any_sector),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
