/* Seeded random menu files. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "property/dice.h"
#include "round_trip.h"

#include <stdio.h>
#include <string.h>

enum {
    TRIALS = 2000
};

static bytes_t listing_of(const bytes_t *file)
{
    bytes_t listing = {0};
    const char *fault = round_trip_fault(file->data, file->size, &listing);

    if (fault != NULL) {
        fail_msg("%s:\n%.*s", fault, (int)file->size, file->data);
    }
    return listing;
}

static void append_label(noise_t *dice, bytes_t *label)
{
    static const char *const pieces[] = {
        "温度", "量程", ":",  "：",   "[",  "]",  "（", "）",  "(",      ")",    "1",       "０",
        "#",    "=",    "->", "0..9", "%s", "\\", "\"", "a b", "P1",     "help", "default", "默认",
        "{",    "|",    "*",  "-",    ";",  "<",  ">",  "a/b", "x@y.cn", "@1",   "@ 5"};

    for (int count = between(dice, 1, 4); count > 0; count--) {
        bytes_print(label, "%s", ANY_OF(dice, pieces));
    }
}

static void plain_outline_is_never_misread(void **state)
{
    static const char *const indents[] = {" ", "  ", "   ", "    ", "\t", "　", "　　"};
    static const char *const ends[] = {"\n", "\r\n", " \n", "　\r\n\r\n", "\n\t\n", "\n// 注\n"};
    noise_t dice = {1};

    (void)state;
    for (int trial = 0; trial < TRIALS; trial++) {
        const char *indent = ANY_OF(&dice, indents);
        const int unindented = one_in(&dice, 4);
        bytes_t file = {0};
        bytes_t tidy = {0};

        for (int lines = between(&dice, 1, 12), level = 0; lines > 0; lines--) {
            bytes_t label = {0};

            bytes_print(&label, "%s", level == 0 ? "菜单" : "");
            append_label(&dice, &label);
            for (int i = unindented; i < level; i++) {
                bytes_print(&file, "%s", indent);
            }
            bytes_print(&file, "%s%s", label.data, ANY_OF(&dice, ends));
            bytes_print(&tidy, "%*s%s\n", 2 * level, "", label.data);
            bytes_free(&label);
            level = between(&dice, 1, level + 1);
        }
        bytes_t listing = listing_of(&file);
        assert_non_null(listing.data);
        assert_string_equal((char *)listing.data, (char *)tidy.data);
        bytes_free(&listing);
        bytes_free(&tidy);
        bytes_free(&file);
    }
}

static void numbers_keep_their_values(void **state)
{
    noise_t dice = {2};

    (void)state;
    for (int trial = 0; trial < TRIALS; trial++) {
        const int32_t least = between(&dice, INT32_MIN, INT32_MAX) / (1 << trial % 31);
        const int32_t most = between(&dice, least, INT32_MAX);
        const int32_t step = between(&dice, 1, INT32_MAX);
        const int32_t initial = between(&dice, least, most);
        const int places = between(&dice, 0, 9);
        double one = 1;
        bytes_t file = {0};

        for (int i = 0; i < places; i++) {
            one *= 10;
        }
        bytes_print(&file, "T\n  N @number n %.*f..%.*f step %.*f default %.*f\n", places,
                    least / one, places, most / one, places, step / one, places, initial / one);
        bytes_t listing = listing_of(&file);
        assert_non_null(listing.data);
        assert_string_equal((char *)listing.data, (char *)file.data);
        bytes_free(&listing);
        bytes_free(&file);
    }
}

/* Replaces a few bytes, from the start of one character to the start of another. */
static void mutate(noise_t *dice, bytes_t *file)
{
    static const char *const pieces[] = {
        "",      "@",     "@@",   " @@help ", "＠",      "\n",        "  ",    "　",   "\t",
        "\"",    "-",     "9",    ".5",       "默认",    " @page",    "//",    "p02",  "p05:\n",
        " next", "@help", "单位", " @blank",  " @value", " @default", "@link", " cell"};
    size_t start = (size_t)between(dice, 0, (int32_t)file->size - 4);
    bytes_t changed = {0};

    while ((file->data[start] & 0xC0) == 0x80) {
        start--;
    }
    size_t end = start + (size_t)between(dice, 0, 3);
    while ((file->data[end] & 0xC0) == 0x80) {
        end--;
    }
    bytes_append(&changed, file->data, start);
    bytes_print(&changed, "%s", ANY_OF(dice, pieces));
    bytes_append(&changed, file->data + end, file->size - end);
    bytes_free(file);
    *file = changed;
}

static void any_accepted_file_is_listed_faithfully(void **state)
{
    static const char *const samples[] = {SAMPLES "/outline.txt", SAMPLES "/classic.txt"};
    noise_t dice = {3};
    int accepted = 0;

    (void)state;
    for (int trial = 0; trial < TRIALS; trial++) {
        bytes_t file = {0};
        problem_t problem;

        assert_true(bytes_read_file(&file, samples[trial % 2], SIZE_MAX, &problem));
        for (int changes = between(&dice, 1, 2); changes > 0; changes--) {
            mutate(&dice, &file);
        }
        bytes_t listing = listing_of(&file);
        accepted += listing.size > 0;
        bytes_free(&listing);
        bytes_free(&file);
    }
    assert_in_range(accepted, TRIALS / 10, TRIALS - TRIALS / 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_outline_is_never_misread),
        cmocka_unit_test(numbers_keep_their_values),
        cmocka_unit_test(any_accepted_file_is_listed_faithfully),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
