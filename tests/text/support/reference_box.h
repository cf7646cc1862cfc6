/* The reference for boxes: it tries every place to break and keeps the best. */
#ifndef HZD_TEXT_TESTS_REFERENCE_BOX_H
#define HZD_TEXT_TESTS_REFERENCE_BOX_H

#include "reference.h"

#define OPENERS U"([{（［｛〔〈《「『〖【‘“￥"
#define CLOSERS U")]}!?;%.,:．，。、；：！？）］｝〕〉》」』〗】’”…—·％‰℃°′″々"

typedef struct {
    const char32_t *from, *end, *next;
} line_t;

bool is_among(char32_t character, const char32_t *set);
bool is_word_part(char32_t character);

line_t first_line(const look_t *look, int room, const char32_t *text);
int box_height(const look_t *look, int room, const char32_t *text);
void expect_box(const look_t *look, hzd_rect_t box, const char32_t *text);

#endif
