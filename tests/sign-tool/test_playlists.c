/* Playlists compile to the bytes of docs/formats.md, and never to any that a sign refuses. */
#include "../tools/support.h"
#include "playable.h"
#include "property/dice.h"

#include <string.h>

enum {
    TRIALS = 1000
};

static bytes_t compile(const void *playlist, size_t size)
{
    bytes_t programme = {0};
    const char *fault = playable_fault(playlist, size, &programme);

    if (fault != NULL) {
        fail_msg("%s:\n%.*s", fault, (int)size, (const char *)playlist);
    }
    return programme;
}

#define assert_compiles(playlist, expected)                                                        \
    assert_programme(compile(playlist, strlen(playlist)), expected, sizeof(expected) - 1)

static void assert_programme(bytes_t programme, const char *expected, size_t size)
{
    assert_int_equal(programme.size, size);
    assert_memory_equal(programme.data, expected, size);
    bytes_free(&programme);
}

static void a_bare_text_is_centred_and_in_gb2312(void **state)
{
    (void)state;
    assert_compiles("中A", "HZDP\1\0\x21\0"
                           "\1\1\0\0\0\0\0\0\0\0"
                           "\2\0\0\0\1\1\0\0\xD0\7\3\0\xD6\xD0\x41");
}

static void a_look_lasts_for_its_file_its_zone_or_its_message(void **state)
{
    (void)state;
    assert_compiles("@hold forever\n"
                    "@zone 8,0 96x16 @speed 50\n"
                    "A @in curtain-open @out dissolve @align right @inverse\n"
                    "@bold\n"
                    "@live %f\n"
                    "@zone 152,2 8x12\n"
                    "@bar\n",
                    "HZDP\1\0\x43\0"
                    "\1\1\x08\0\0\0\x60\0\x10\0"
                    "\2\0\x0C\x0F\x82\1\x14\0\xFF\xFF\1\0A"
                    "\2\2\0\0\5\1\x14\0\xFF\xFF\2\0%f"
                    "\1\1\x98\0\2\0\x08\0\x0C\0"
                    "\2\3\0\0\1\0\0\0\xFF\xFF\0\0");
}

static void any_playlist_is_refused_or_playable(void **state)
{
    static const char *const starts[] = {"",
                                         "",
                                         "",
                                         "",
                                         "",
                                         "",
                                         "@live ",
                                         "@bar",
                                         "@text ",
                                         "# ",
                                         "@zone 0,0 80x16\n",
                                         "@zone 80,0 80x16\n",
                                         "@zone 0,8 1x8\n",
                                         "@zone 159,0 2x16\n"};
    static const char *const pieces[] = {"欢迎",
                                         "Open",
                                         "一二三四五六七八九十十一",
                                         " ",
                                         "　",
                                         "\"",
                                         "@@",
                                         "%H",
                                         "%",
                                         "é",
                                         "\r",
                                         " @bold",
                                         " @in mesh",
                                         " @out jump",
                                         " @hold 0",
                                         " @hold forever",
                                         " @speed 200",
                                         " @font-size 16",
                                         " @align right",
                                         "＠inverse"};
    noise_t dice = {6};
    int accepted = 0;

    (void)state;
    for (int trial = 0; trial < TRIALS; trial++) {
        bytes_t file = {0};

        for (int lines = between(&dice, 1, 3); lines > 0; lines--) {
            bytes_print(&file, "%s", ANY_OF(&dice, starts));
            for (int count = between(&dice, 0, 3); count > 0; count--) {
                bytes_print(&file, "%s", ANY_OF(&dice, pieces));
            }
            bytes_print(&file, "\n");
        }
        bytes_t programme = compile(file.data, file.size);

        accepted += programme.size > 0;
        bytes_free(&programme);
        bytes_free(&file);
    }
    assert_in_range(accepted, TRIALS / 10, TRIALS - TRIALS / 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bare_text_is_centred_and_in_gb2312),
        cmocka_unit_test(a_look_lasts_for_its_file_its_zone_or_its_message),
        cmocka_unit_test(any_playlist_is_refused_or_playable),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
