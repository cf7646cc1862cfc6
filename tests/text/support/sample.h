/* Test strings, encoded by iconv and held in blocks of exactly their size. */
#ifndef HZD_TEXT_TESTS_SAMPLE_H
#define HZD_TEXT_TESTS_SAMPLE_H

#include <hzd/text.h>

#include <uchar.h>

/* A copy on the heap, where ASan sees any read past it. It lasts until the next copy. */
const char *exact_copy(const void *bytes, size_t size);

/* An exact copy of the text as an editor saves it, which for "GB2312" means GB18030. */
const char *encoded(const char32_t *text, hzd_encoding_t encoding);
hzd_string_t sample(const char32_t *text, hzd_encoding_t encoding);

/* 0 where GB2312 has nothing. Both readings of A1A4 and A1AA give their code. */
uint16_t gb2312_code(char32_t character);

size_t length_of(const char32_t *text);

#endif
