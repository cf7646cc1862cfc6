/* The first release's binary still opens, and no damaged one is followed. */
#include "desk.h"
#include "exercise.h"

#include <stdio.h>
#include <string.h>

static binary_t load_version1(void)
{
    binary_t binary = {{0}, 0};
    FILE *file = fopen("version1.bin", "rb");

    assert_non_null(file);
    binary.size = fread(binary.bytes, 1, sizeof binary.bytes, file);
    fclose(file);
    return binary;
}

static hzd_status_t try(const binary_t *binary, unsigned keys)
{
    static uint32_t seed;

    return exercise_menu(binary->bytes, binary->size, &rig.font, seed++, keys);
}

static void version_1_opens_and_works(void **state)
{
    (void)state;
    const binary_t binary = load_version1();

    open_menu(describe_everything);
    assert_int_equal(hzd_menu_open(&desk.menu, hzd_in_ram(binary.bytes), (uint32_t)binary.size),
                     HZD_OK);
    bind_instrument(&desk.menu);
    show_menu(DESK_HEIGHT);
    assert_line(2, NORMAL, "零点", "-1.5 kPa");
    assert_event(press("ddede"), HZD_MENU_CHANGED, ID_BAUD);
    assert_int_equal(instrument.baud, 19200);
    press("dddde");
    assert_line(2, NORMAL, "Press enter to edit.", "");
    assert_event(press("bdeue"), HZD_MENU_ACTION, ID_STOP);
}

static void any_flipped_bit_is_refused(void **state)
{
    (void)state;
    binary_t binary = load_version1();

    for (size_t bit = 0; bit < 8 * binary.size; bit++) {
        binary.bytes[bit / 8] ^= (uint8_t)(1 << bit % 8);
        assert_int_not_equal(try(&binary, 4), HZD_OK);
        binary.bytes[bit / 8] ^= (uint8_t)(1 << bit % 8);
    }
}

static void any_shortened_copy_is_refused(void **state)
{
    (void)state;
    binary_t binary = load_version1();

    while (binary.size-- != 0) {
        assert_int_equal(try(&binary, 4), HZD_ERROR_WRONG_FORMAT);
    }
    assert_int_equal(hzd_menu_open(&desk.menu, hzd_in_ram(NULL), 100), HZD_ERROR_WRONG_FORMAT);
}

static void any_damage_under_a_right_crc_is_refused_or_harmless(void **state)
{
    (void)state;
    static const uint8_t flips[] = {0x01, 0x08, 0x80, 0xFF};
    const binary_t whole = load_version1();
    size_t opened = 0;

    for (size_t at = 0; at < whole.size; at++) {
        for (size_t i = 0; i < sizeof flips; i++) {
            binary_t binary = whole;

            binary.bytes[at] ^= flips[i];
            seal_menu(binary.bytes, binary.size);
            opened += try(&binary, 20) == HZD_OK;
        }
    }
    assert_in_range(opened, whole.size, 3 * whole.size);
}

static size_t word_at(const binary_t *binary, size_t at)
{
    return (size_t)(binary->bytes[at] | binary->bytes[at + 1] << 8);
}

static size_t page_at(size_t page)
{
    return 16 + 14 * page;
}

static size_t item_at(size_t item)
{
    return page_at(4) + 8 * item;
}

static void each_rule_of_the_format_is_checked(void **state)
{
    (void)state;
    const binary_t whole = load_version1();
    const size_t number = word_at(&whole, item_at(1) + 6);
    const size_t choice = word_at(&whole, item_at(2) + 6);
    const size_t on_off = word_at(&whole, item_at(3) + 6);
    const size_t help = word_at(&whole, page_at(1) + 4);
    const struct {
        const char *fault;
        size_t at, size, number;
    } cases[] = {
        {"version 0", 4, 1, 0},
        {"unknown encoding", 5, 1, 2},
        {"no pages", 12, 2, 0},
        {"tables past the end", 12, 2, 0x4000},
        {"an item on no page", 14, 2, 14},
        {"no final zero", whole.size - 1, 1, 'x'},
        {"unknown page", page_at(0), 1, 3},
        {"help with items", page_at(0), 1, 1},
        {"title in the tables", page_at(0) + 2, 2, 20},
        {"text past the end", page_at(1) + 4, 2, whole.size},
        {"items out of turn", page_at(2) + 6, 2, 8},
        {"too many items", page_at(3) + 8, 2, 1},
        {"no such parent", page_at(1) + 10, 2, 4},
        {"no such next page", page_at(2) + 12, 2, 4},
        {"unknown item", item_at(1), 1, 7},
        {"label past the end", item_at(0) + 2, 2, whole.size},
        {"no name", item_at(0) + 4, 2, 0},
        {"empty name", item_at(0) + 4, 2, whole.size - 1},
        {"long name", item_at(0) + 4, 2, help},
        {"link to no page", item_at(6) + 6, 2, 4},
        {"value past the end", item_at(4) + 6, 2, whole.size - 1},
        {"choice with none", item_at(1), 1, CHOICE},
        {"number with choices", item_at(2), 1, NUMBER},
        {"default out of range", number, 4, 501},
        {"step of 0", number + 12, 4, 0},
        {"negative step", number + 15, 1, 0x80},
        {"unit past the end", number + 16, 2, whole.size},
        {"ten decimals", number + 18, 1, 10},
        {"default that is no choice", choice, 4, 4800},
        {"choice out of range", choice + 20, 4, 300},
        {"choice's label past the end", choice + 24, 2, whole.size},
        {"switch with three states", on_off + 8, 4, 2},
        {"option on line 8", item_at(9) + 1, 1, 8},
        {"option in column 30", item_at(9) + 2, 1, 30},
        {"option of no width", item_at(9) + 3, 1, 0},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        binary_t binary = whole;

        for (size_t byte = 0; byte < cases[i].size; byte++) {
            binary.bytes[cases[i].at + byte] = (uint8_t)(cases[i].number >> 8 * byte);
        }
        seal_menu(binary.bytes, binary.size);
        if (try(&binary, 4) != HZD_ERROR_WRONG_FORMAT) {
            fail_msg("not refused: %s", cases[i].fault);
        }
    }
}

static void faults_are_told_apart(void **state)
{
    (void)state;
    binary_t binary = load_version1();

    binary.bytes[100]++;
    assert_int_equal(try(&binary, 4), HZD_ERROR_CRC);
    binary.bytes[4]++;
    assert_int_equal(try(&binary, 4), HZD_ERROR_NEWER_VERSION);
    memset(binary.bytes, 0xFF, binary.size);
    assert_int_equal(try(&binary, 4), HZD_ERROR_WRONG_FORMAT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(version_1_opens_and_works),
        RIG_TEST(any_flipped_bit_is_refused),
        RIG_TEST(any_shortened_copy_is_refused),
        RIG_TEST(any_damage_under_a_right_crc_is_refused_or_harmless),
        RIG_TEST(each_rule_of_the_format_is_checked),
        RIG_TEST(faults_are_told_apart),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
