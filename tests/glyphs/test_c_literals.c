/* What counts as a string literal. */
#include "../tools/support.h"

#include "base/gb2312.h"
#include "read/c_literals.h"

#include <string.h>
#include <wchar.h>

typedef struct {
    wchar_t characters[64];
    size_t count;
    size_t last_line;
} found_t;

static void take(uint32_t character, size_t line, void *context)
{
    found_t *found = context;

    found->characters[found->count++] = (wchar_t)character;
    found->last_line = line;
}

static bool is_in_gb2312(uint32_t character, void *context)
{
    (void)context;
    return gb2312_code_of(character) != 0;
}

/* Gives the line of the last character. */
static size_t assert_finds(const char *source, const wchar_t *expected)
{
    found_t found = {0};
    text_t text;
    problem_t problem;

    assert_true(text_decode(&text, "f", (const uint8_t *)source, strlen(source), NULL, &problem));
    c_literals_scan(&text, &(literal_taker_t){take, is_in_gb2312, &found});
    text_free(&text);
    assert_memory_equal(found.characters, expected, (wcslen(expected) + 1) * sizeof *expected);
    return found.last_line;
}

static void comments_are_passed_over(void **state)
{
    (void)state;
    assert_finds("/* \"甲\" **/ \"乙\" // \"丙\"\n \"/*丁//\" /*/ \"戊\"", L"乙/*丁//");
}

static void character_constants_start_no_string(void **state)
{
    (void)state;
    assert_finds("'\"', '\\'', '\\\\', \"甲\", 1'000, \"乙\"", L"甲乙");
    assert_finds("#if 0\nit's \"\n\"open\n#endif\n\"甲\"", L"open甲");
}

static void directives_that_hold_no_text_are_passed_over(void **state)
{
    (void)state;
    assert_finds("#include \"甲.h\"\n # error \"乙\" /*\n\"丙\"*/\n#define T(line) #line \"丁\"",
                 L"丁");
}

static void escapes_are_read(void **state)
{
    (void)state;
    assert_finds("\"\\\"\\\\\\n\\0\\1011\\x42\\u4E2Da\\U00006587\\t\"", L"\"\\A1B中a文\t");
    assert_finds("\"\\xD6\" /**/ \"\\xD0\", \"\\xE6\\xB8\\xA9\\xE5\\xBA\\xA6\", L\"\\x4E2D\"",
                 L"中温度中");
    assert_finds("\"\\xFF\\xFE\\x80\\xFFFFFFFFF\"", L"");
}

static void spliced_lines_are_joined_and_counted(void **state)
{
    (void)state;
    assert_int_equal(assert_finds("// \\\r\n\"甲\"\r\n\"乙\\\r\n丙\"", L"乙丙"), 4);
}

static void raw_strings_end_at_their_delimiter(void **state)
{
    (void)state;
    assert_int_equal(assert_finds("R\"x(甲)\"\n\\n)x\" \"乙\"", L"甲)\"\\n乙"), 2);
}

static void gbk_trail_byte_is_no_backslash(void **state)
{
    (void)state;
    assert_finds("\"\xD5\x5C\", x; // \xD5\x5C\n\"\xD6\xD0\"", L"誠中");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(comments_are_passed_over),
        cmocka_unit_test(character_constants_start_no_string),
        cmocka_unit_test(directives_that_hold_no_text_are_passed_over),
        cmocka_unit_test(escapes_are_read),
        cmocka_unit_test(spliced_lines_are_joined_and_counted),
        cmocka_unit_test(raw_strings_end_at_their_delimiter),
        cmocka_unit_test(gbk_trail_byte_is_no_backslash),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
