/*
 * Every release must read version1.bin, so that file never changes. It is the part of an image from
 * the directory on, written from docs/formats.md and not by the tool. All its content is made up.
 */
#include "rig.h"

#include "../image/assert_art.h"
#include "rom/rom_listing.h"
#include "rom/rom_preview.h"
#include "rom/rom_verify.h"

#include <string.h>

enum {
    DIRECTORY = 0x42000
};

static bytes_t image;

/* Each glyph but the space is a stroke, with the number of its cell below it. */
static int make_image(void **state)
{
    bytes_t tail = {0};
    problem_t problem;

    (void)state;
    bytes_grow(&image, 32, 0);
    for (size_t cell = 1; cell < 87 * 94; cell++) {
        const uint8_t glyph[32] = {[14] = 0xFF, 0xFF, (uint8_t)(cell >> 8), (uint8_t)cell};

        bytes_append(&image, glyph, sizeof glyph);
    }
    bytes_grow(&image, DIRECTORY - image.size, 0xFF);

    const bool found = bytes_read_file(&tail, VERSION1_TAIL, SIZE_MAX, &problem);
    bytes_append(&image, tail.data, tail.size);
    bytes_free(&tail);
    return found ? 0 : -1;
}

static int burn_image(void **state)
{
    const int status = rig_start(state);

    memcpy(rig.bus->board.rom.bytes, image.data, image.size);
    return status == 0 && hzd_rom_font_open(&rig.font) == HZD_OK ? 0 : -1;
}

static hzd_asset_t assert_asset(const char *name, uint8_t type, const char *start, uint16_t size)
{
    hzd_asset_t asset;
    uint8_t data[8];

    assert_int_equal(hzd_rom_find(&asset, name), HZD_OK);
    assert_int_equal(asset.type, type);
    hzd_data_read(&asset.data, 0, data, size);
    assert_memory_equal(data, start, size);
    return asset;
}

static void library_finds_data_and_strings(void **state)
{
    (void)state;
    assert_int_equal(assert_asset("data", HZD_ASSET_RAW, "\1\2\3\xFF", 5).size, 5);
    assert_asset("问候", HZD_ASSET_UTF8, "A中", 5);
    assert_asset("old", HZD_ASSET_GB2312, "A\xD6\xD0", 4);
    assert_asset("future", 200, "?", 1);
}

static void library_draws_the_font_and_the_image(void **state)
{
    hzd_font_t font;
    hzd_image_t flag;

    (void)state;
    assert_int_equal(hzd_rom_font_open_named(&font, "tiny"), HZD_OK);
    assert_int_equal(hzd_image_open(&flag, assert_asset("flag", HZD_ASSET_IMAGE, "HZDI", 4).data),
                     HZD_OK);
    hzd_text_gb2312(&rig.screen, &font, 0, 0, "A\xD6\xD0", HZD_WHITE, HZD_BLACK);
    hzd_image(&rig.screen, 9, 0, &flag);
    assert_picture(".7...7...421", //
                   "7.777777.763", //
                   "77777777",     //
                   "7.7..7");
}

static void library_draws_the_users_glyph(void **state)
{
    (void)state;
    hzd_text_gb2312(&rig.screen, &rig.font, 0, -7, "\xAA\xA2", HZD_WHITE, HZD_BLACK);
    assert_picture("7777777777777777", //
                   "......77.7..7777");
}

static void tool_lists_and_previews_it(void **state)
{
    rom_t rom;
    bytes_t listing = {0};
    raster_t picture;
    problem_t problem;

    (void)state;
    assert_true(rom_open(&rom, "f", &image, &problem) && rom_verify(&rom, &problem));
    rom_append_listing(&rom, &listing);
    assert_string_equal((const char *)listing.data,
                        "address   bytes  name                 content\n"
                        "0x00000  261696  HZK16                zones 1 to 87\n"
                        "0x42000     240  directory            version 1\n"
                        "0x420F0       5  data                 raw data\n"
                        "0x42100      40  tiny                 font, 4 high, 2 glyphs\n"
                        "0x42130      14  flag                 image, 3 x 2, 8 colours\n"
                        "0x42140       5  问候                 UTF-8 string\n"
                        "0x42150       4  old                  GB2312 string\n"
                        "0x42160       1  future               unknown type 200\n"
                        "0x42170     564  hzd.user             library table\n");
    bytes_free(&listing);

    assert_true(rom_preview_entry(&rom, "flag", &picture, &problem));
    assert_art(picture, "421\n763\n");
    assert_true(rom_preview_entry(&rom, "tiny", &picture, &problem));
    assert_art(picture, ".#.....#..\n#.#..#####\n###..#####\n#.#....#..\n");
}

static void tool_notices_any_changed_byte_of_the_directory(void **state)
{
    (void)state;
    for (size_t at = DIRECTORY; at < DIRECTORY + 240; at++) {
        rom_t rom;
        problem_t problem;

        image.data[at] ^= 0x10;
        assert_false(rom_open(&rom, "f", &image, &problem));
        assert_non_null(strstr(problem.text, "directory"));
        image.data[at] ^= 0x10;
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(library_finds_data_and_strings, burn_image),
        cmocka_unit_test_setup(library_draws_the_font_and_the_image, burn_image),
        cmocka_unit_test_setup(library_draws_the_users_glyph, burn_image),
        cmocka_unit_test(tool_lists_and_previews_it),
        cmocka_unit_test(tool_notices_any_changed_byte_of_the_directory),
    };

    return cmocka_run_group_tests(tests, make_image, NULL);
}
