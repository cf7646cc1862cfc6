#include "sample.h"

#include "rig.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_BYTES = 4096
};

typedef enum {
    TO_UTF8,
    TO_GB18030,
    TO_GB2312,
    TARGET_COUNT
} target_t;

/* Gives the bytes written, which stop at a character that the target lacks. */
static size_t convert(target_t target, const char32_t *text, size_t length, char *to, size_t room)
{
    static const char *const names[] = {"UTF-8", "GB18030", "GB2312"};
    static iconv_t converters[TARGET_COUNT];
    char *from = (char *)text;
    size_t from_bytes = length * sizeof *text;
    size_t left = room;

    if (converters[target] == NULL) {
        converters[target] = iconv_open(names[target], "WCHAR_T");
        assert_true(converters[target] != (iconv_t)-1);
    }
    iconv(converters[target], &from, &from_bytes, &to, &left);
    return room - left;
}

const char *exact_copy(const void *bytes, size_t size)
{
    static char *copy;

    free(copy);
    copy = malloc(size);
    return copy == NULL ? NULL : memcpy(copy, bytes, size);
}

const char *encoded(const char32_t *text, hzd_encoding_t encoding)
{
    static char bytes[MOST_BYTES];
    const size_t size = convert(encoding == HZD_UTF8 ? TO_UTF8 : TO_GB18030, text,
                                length_of(text) + 1, bytes, sizeof bytes);

    assert_true(size != 0 && bytes[size - 1] == '\0');
    return exact_copy(bytes, size);
}

hzd_string_t sample(const char32_t *text, hzd_encoding_t encoding)
{
    return hzd_string(hzd_in_ram(encoded(text, encoding)), encoding);
}

uint16_t gb2312_code(char32_t character)
{
    uint8_t bytes[2] = {0};

    if (character == 0x00B7 || character == 0x30FB) {
        return 0xA1A4;
    }
    if (character == 0x2014 || character == 0x2015) {
        return 0xA1AA;
    }
    const size_t size = convert(TO_GB2312, &character, 1, (char *)bytes, sizeof bytes);
    return (uint16_t)(size == 2 ? bytes[0] << 8 | bytes[1] : 0);
}

size_t length_of(const char32_t *text)
{
    size_t length = 0;

    while (text[length] != 0) {
        length++;
    }
    return length;
}
