#include "support.h"

#include "base/bytes.h"

#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char scratch_path[] = "scratch-XXXXXX";

uint32_t le16(const uint8_t *at)
{
    return at[0] + at[1] * 0x100U;
}

uint32_t le32(const uint8_t *at)
{
    return le16(at) + le16(at + 2) * 0x10000U;
}

uint32_t decode_with(const char *encoding, uint32_t code)
{
    iconv_t converter = iconv_open("UTF-32LE", encoding);
    uint8_t input[] = {(uint8_t)(code >> 8), (uint8_t)code};
    uint8_t output[4] = {0};
    char *from = (char *)input;
    char *to = (char *)output;
    size_t from_bytes = sizeof input;
    size_t to_bytes = sizeof output;

    assert_true(converter != (iconv_t)-1);
    iconv(converter, &from, &from_bytes, &to, &to_bytes);
    iconv_close(converter);
    return le32(output);
}

bytes_t genuine_hzk16(void)
{
    const size_t header_bytes = 9;
    bytes_t font = {0};
    problem_t problem;

    if (!bytes_read_file(&font, HZD_ZHCON_HZK16, SIZE_MAX, &problem)) {
        fail_msg("%s (install zhcon-data)", problem.text);
    }
    font.size -= header_bytes;
    assert_int_equal(font.size, 267616);
    memmove(font.data, font.data + header_bytes, font.size);
    return font;
}

static void remove_scratch(void)
{
    unlink(scratch_path);
}

static FILE *open_scratch(void)
{
    static bool made;

    if (!made) {
        assert_int_equal(close(mkstemp(scratch_path)), 0);
        atexit(remove_scratch);
        made = true;
    }
    FILE *file = fopen(scratch_path, "wb");
    assert_non_null(file);
    return file;
}

const char *scratch_file(const void *data, size_t size)
{
    FILE *file = open_scratch();

    fwrite(data, 1, size, file);
    assert_int_equal(fclose(file), 0);
    return scratch_path;
}

const char *scratch_bdf(const char *registry, const char *encoding, int ascent, int descent,
                        const char *glyphs)
{
    FILE *file = open_scratch();
    int count = 0;

    for (const char *at = glyphs; (at = strstr(at, "ENDCHAR")) != NULL; at++) {
        count++;
    }
    fprintf(file,
            "STARTFONT 2.1\nFONT test\nSIZE 16 72 72\nFONTBOUNDINGBOX 16 16 0 -2\n"
            "STARTPROPERTIES 5\nPIXEL_SIZE 16\nFONT_ASCENT %d\nFONT_DESCENT %d\n"
            "CHARSET_REGISTRY \"%s\"\nCHARSET_ENCODING \"%s\"\nENDPROPERTIES\n"
            "CHARS %d\n%sENDFONT\n",
            ascent, descent, registry, encoding, count, glyphs);
    assert_int_equal(fclose(file), 0);
    return scratch_path;
}

stored_glyph_t find_glyph(const uint8_t *font, run_list_t list, uint32_t code)
{
    const uint8_t *run = font + 16 + (list == BY_GB2312 ? le16(font + 8) * 8 : 0);
    const uint32_t height = font[5];

    for (uint32_t left = le16(font + (list == BY_GB2312 ? 10 : 8)); left > 0; left--, run += 8) {
        if (code >= le16(run) && code < le16(run) + run[2]) {
            const uint32_t bytes = (run[3] + 7U) / 8 * height;
            const uint32_t offset = le32(run + 4) + (code - le16(run)) * bytes;

            assert_true(offset + bytes <= le32(font + 12));
            return (stored_glyph_t){font + offset, run[3], height};
        }
    }
    return (stored_glyph_t){0};
}

void assert_glyph(stored_glyph_t glyph, uint32_t top, const char *picture)
{
    const size_t line = glyph.width + 1;
    char *actual = test_calloc(line * glyph.height + 1, 1);
    char *expected = test_calloc(line * glyph.height + 1, 1);

    assert_non_null(glyph.rows);
    assert_int_equal(strcspn(picture, " "), glyph.width);
    assert_true(top * line + strlen(picture) < line * glyph.height);
    for (size_t at = 0; at < line * glyph.height; at++) {
        const size_t x = at % line;
        const uint8_t *row = glyph.rows + at / line * ((glyph.width + 7) / 8);

        if (x == glyph.width) {
            actual[at] = expected[at] = '\n';
        } else {
            const bool given = at >= top * line && at - top * line < strlen(picture);

            actual[at] = row[x / 8] << x % 8 & 0x80 ? '#' : '.';
            expected[at] = given && picture[at - top * line] == '#' ? '#' : '.';
        }
    }
    assert_string_equal(actual, expected);
    test_free(actual);
    test_free(expected);
}

void assert_problem(const problem_t *problem, const char *path, const char *cause)
{
    char expected[sizeof problem->text];

    snprintf(expected, sizeof expected, "%s: %s", path, cause);
    assert_string_equal(problem->text, expected);
}
