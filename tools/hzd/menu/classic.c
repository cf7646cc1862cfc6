#include "menu/classic.h"

#include "base/character.h"
#include "menu/classic_table.h"
#include "menu/words.h"

enum {
    MOST_DIGITS = 4
};

size_t classic_columns(span_t text)
{
    size_t columns = 0;

    for (size_t i = 0; i < text.count; i++) {
        columns += text.at[i] < CHARACTER_ASCII_END ? 1 : 2;
    }
    return columns;
}

bool classic_take_page_name(span_t *rest, span_t *digits)
{
    span_t text = *rest;

    if (!span_skip(&text, "p")) {
        return false;
    }
    *digits = (span_t){text.at, 0};
    while (digits->count < text.count && key_typed_for(text.at[digits->count]) - '0' <= 9) {
        digits->count++;
    }
    if (digits->count == 0 || digits->count > MOST_DIGITS) {
        return false;
    }
    *rest = span_from(text, digits->count);
    return true;
}

static uint32_t number_of(span_t digits)
{
    uint32_t number = 0;

    for (size_t i = 0; i < digits.count; i++) {
        number = number * 10 + key_typed_for(digits.at[i]) - '0';
    }
    return number;
}

size_t classic_find_page(const menu_t *menu, span_t digits)
{
    const uint32_t number = number_of(digits);

    for (size_t i = 0; i < menu->page_count; i++) {
        if (number_of(menu->pages[i].title.text) == number) {
            return i;
        }
    }
    return HZD_MENU_NO_PAGE;
}

static bool is_header(span_t line, span_t *digits)
{
    line = span_trim(line);
    return classic_take_page_name(&line, digits) && span_is(span_trim_start(line), ":");
}

bool is_classic_header(span_t line)
{
    span_t digits;

    return is_header(line, &digits);
}

static bool starts_table(span_t line)
{
    line = span_trim(line);
    return span_skip(&line, "@") && word_take(&line) == WORD_TABLE && line.count == 0;
}

/* An outline may have the title P1:, so a header in any form but p01: needs a second one. */
bool is_classic_text(span_t text)
{
    span_t line = {0};
    span_t digits;

    while (text.count > 0 && is_ignored(line)) {
        line = span_take_line(&text);
    }
    if (!is_header(line, &digits)) {
        return false;
    }
    bool is_classic = digits.at[-1] == 'p' && digits.count > 1;
    while (text.count > 0 && !is_classic) {
        line = span_take_line(&text);
        is_classic = (is_header(line, &digits) && !is_blank(line.at[0])) || starts_table(line);
    }
    return is_classic;
}

/* Padding is full-width, so a line with nothing but ASCII blanks may be no line of the page. */
static bool is_void(span_t line)
{
    for (size_t i = 0; i < line.count; i++) {
        if (line.at[i] != ' ' && line.at[i] != '\t') {
            return false;
        }
    }
    return true;
}

static void read_body(menu_t *menu, menu_page_t *page, span_t body)
{
    size_t solid_lines = 0;

    for (span_t rest = body; rest.count > 0;) {
        solid_lines += !is_void(span_take_line(&rest));
    }
    for (size_t number = page->title.line + 1; body.count > 0; number++) {
        const span_t whole = span_take_line(&body);
        const span_t line = span_trim_end(whole);
        const size_t columns = classic_columns(line);

        if ((solid_lines == HZD_CLASSIC_LINES && is_void(whole)) ||
            (page->line_count == HZD_CLASSIC_LINES && is_ignored(line))) {
            continue;
        }
        if (columns > HZD_CLASSIC_COLUMNS) {
            mistake(&menu->mistakes, number, "the line is too wide: %zu%s cells, and a page has %d",
                    columns / 2, columns % 2 != 0 ? ".5" : "", HZD_CLASSIC_COLUMNS / 2);
        }
        if (page->line_count < HZD_CLASSIC_LINES) {
            menu_add_line(menu, page, (phrase_t){line, number});
        } else {
            mistake(&menu->mistakes, number, "page p%s has more than %d lines",
                    span_excerpt(page->title.text).text, HZD_CLASSIC_LINES);
            break;
        }
    }
    while (page->line_count > 0 && page->lines[page->line_count - 1].text.count == 0) {
        page->line_count--;
        menu->least_bytes--;
    }
}

/* Takes the lines up to the next header or the table, and counts them. */
static span_t take_body(span_t *text, size_t *number)
{
    const span_t start = *text;
    span_t digits;

    for (span_t rest = *text; rest.count > 0; *text = rest, ++*number) {
        const span_t line = span_take_line(&rest);

        if (is_header(line, &digits) || starts_table(line)) {
            break;
        }
    }
    return (span_t){start.at, start.count - text->count};
}

void classic_read(menu_t *menu, span_t text)
{
    size_t number = 1;
    span_t digits;

    take_body(&text, &number);
    while (is_header(span_take_line(&text), &digits)) {
        const size_t twin = classic_find_page(menu, digits);
        menu_page_t *page = menu_add_page(menu, HZD_PAGE_CLASSIC, (phrase_t){digits, number++});

        if (twin != HZD_MENU_NO_PAGE) {
            mistake(&menu->mistakes, page->title.line, "page p%s is already on line %zu",
                    span_excerpt(digits).text, menu->pages[twin].title.line);
        }
        read_body(menu, page, take_body(&text, &number));
        if (!menu_has_room(menu, page->title.line)) {
            return;
        }
    }
    classic_table_read(menu, text, number + 1);
    for (size_t i = 0; i < menu->page_count && !menu->has_table; i++) {
        menu->pages[i].next = (i + 1) % menu->page_count;
    }
}
