/* The 27C020 in the ROM socket. */
#include "models/flash_model.h"
#include "probe.h"

static flash_model_t rom;

static int start(void **state)
{
    (void)state;
    flash_model_init(&rom);
    flash_model_fit(&rom, FLASH_27C020);
    return 0;
}

static uint8_t read_at(uint32_t address)
{
    uint8_t byte = 0;

    assert_int_equal(flash_model_read(&rom, 0, address, &byte), BUS_OK);
    return byte;
}

static void it_has_eight_pages_and_no_a18(void **state)
{
    (void)state;
    assert_int_equal(flash_model_size(FLASH_27C020), 8 * 0x8000);
    rom.bytes[0x00001] = 0x11;
    rom.bytes[0x3FFFF] = 0x22;
    assert_int_equal(read_at(0x40001), 0x11);
    assert_int_equal(read_at(0x7FFFF), 0x22);
    assert_int_equal(read_at(0x20001), 0xFF);
}

static void it_ignores_writes_and_has_no_id(void **state)
{
    static const uint8_t commands[] = {0x90, 0xA0};

    (void)state;
    rom.bytes[0] = 0x5A;
    for (size_t i = 0; i < sizeof commands; i++) {
        assert_int_equal(flash_model_write(&rom, 0, 0x5555, 0xAA), BUS_OK);
        assert_int_equal(flash_model_write(&rom, 0, 0x2AAA, 0x55), BUS_OK);
        assert_int_equal(flash_model_write(&rom, 0, 0x5555, commands[i]), BUS_OK);
        assert_int_equal(flash_model_write(&rom, 0, 0x0000, 0x00), BUS_OK);
        assert_int_equal(read_at(0), 0x5A);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        PROBE_TEST(it_has_eight_pages_and_no_a18),
        PROBE_TEST(it_ignores_writes_and_has_no_id),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
