#include "menu/listing.h"

#include "menu/classic.h"
#include "menu/outline.h"
#include "read/decimal.h"

enum {
    LEVEL_SPACES = 2
};

static void start_line(size_t level, span_t label, bytes_t *text)
{
    bytes_grow(text, level * LEVEL_SPACES, ' ');
    label_append(label, text);
}

static void append_mark(word_t mark, span_t name, bytes_t *text)
{
    bytes_print(text, " @%s%s", word_text(mark), name.count > 0 ? " " : "");
    span_append_utf8(name, text);
}

static void append_unit(span_t unit, bytes_t *text)
{
    span_t rest = unit;
    const bool is_bare = words_remain(&rest) && token_take(&rest).count == unit.count;

    bytes_print(text, " unit %s", is_bare ? "" : "\"");
    span_append_utf8(unit, text);
    bytes_print(text, "%s", is_bare ? "" : "\"");
}

static void append_number(const menu_item_t *item, bytes_t *text)
{
    const menu_value_t *value = &item->value;

    if (item->kind == HZD_ITEM_NUMBER || value->least != value->most) {
        bytes_print(text, " %s..%s", decimal_text(value->least, value->decimals).text,
                    decimal_text(value->most, value->decimals).text);
    }
    if (item->kind == HZD_ITEM_NUMBER) {
        bytes_print(text, " step %s", decimal_text(value->step, value->decimals).text);
    }
    if (value->unit.count > 0) {
        append_unit(value->unit, text);
    }
    bytes_print(text, " default %s", decimal_text(value->initial, value->decimals).text);
}

static void append_item(const menu_item_t *item, size_t level, bytes_t *text)
{
    const menu_value_t *value = &item->value;

    start_line(level, item->label.text, text);
    if (item->kind != HZD_ITEM_LABEL) {
        append_mark(mark_of_item(item->kind), item->name, text);
    }
    if (item->kind == HZD_ITEM_SWITCH && value->choice_count == 0) {
        bytes_print(text, " default %s", word_text(value->initial != 0 ? WORD_ON : WORD_OFF));
    } else if (item->kind >= HZD_ITEM_NUMBER && value->choice_count == 0) {
        append_number(item, text);
    }
    bytes_print(text, "\n");
    for (size_t i = 0; i < value->choice_count; i++) {
        const menu_choice_t *choice = &value->choices[i];

        start_line(level + 1, choice->label.text, text);
        bytes_print(text, " @value %d%s\n", (int)choice->value,
                    choice->value == value->initial ? " default" : "");
    }
}

static bool could_pass_for_classic(const menu_t *menu)
{
    const span_t title = menu->pages[0].title.text;
    bool has_second_title = false;

    for (size_t i = 1; i < menu->page_count; i++) {
        has_second_title = has_second_title || !menu->pages[i].is_nested;
    }
    return has_second_title ? is_classic_header(title) : is_classic_text(title);
}

/* NOLINTNEXTLINE(misc-no-recursion): the reader limits the depth. */
static void append_page(const menu_t *menu, const menu_page_t *page, size_t level, bytes_t *text)
{
    const bool looks_like_label = page->is_nested && page->item_count == 0;
    const bool looks_classic = page == menu->pages && could_pass_for_classic(menu);

    start_line(level, page->title.text, text);
    if (page->kind == HZD_PAGE_HELP || page->name.count > 0 || looks_like_label || looks_classic) {
        append_mark(page->kind == HZD_PAGE_HELP ? WORD_HELP : WORD_PAGE, page->name, text);
    }
    bytes_print(text, "\n");
    for (size_t i = 0; i < page->line_count; i++) {
        start_line(level + 1, page->lines[i].text, text);
        bytes_print(text, "%s\n", page->lines[i].text.count == 0 ? "@blank" : "");
    }
    for (size_t i = 0; i < page->item_count; i++) {
        const menu_item_t *item = &page->items[i];

        if (item->kind == HZD_ITEM_LINK && item->name.count == 0) {
            append_page(menu, &menu->pages[item->target], level + 1, text);
        } else {
            append_item(item, level + 1, text);
        }
    }
}

static void append_page_name(const char *before, const menu_page_t *page, bytes_t *text)
{
    const span_t digits = page->title.text;

    bytes_print(text, "%sp%s", before, digits.count == 1 ? "0" : "");
    for (size_t i = 0; i < digits.count; i++) {
        bytes_print(text, "%c", (char)key_typed_for(digits.at[i]));
    }
}

static void append_classic_page(const menu_page_t *page, bytes_t *text)
{
    append_page_name("", page, text);
    bytes_print(text, ":\n");
    for (size_t i = 0; i < HZD_CLASSIC_LINES; i++) {
        const span_t line = i < page->line_count ? page->lines[i].text : (span_t){0};

        span_append_utf8(line, text);
        for (size_t column = classic_columns(line); column < HZD_CLASSIC_COLUMNS; column++) {
            bytes_print(text, "%s", column % 2 != 0 ? " " : "　");
            column |= 1;
        }
        bytes_print(text, "\n");
    }
}

static void append_halves(word_t word, int halves, bytes_t *text)
{
    bytes_print(text, " %s %d%s", word_text(word), halves / 2, halves % 2 != 0 ? ".5" : "");
}

static void append_rows(const menu_t *menu, const menu_page_t *page, bytes_t *text)
{
    if (page->parent != HZD_MENU_NO_PAGE || page->next != HZD_MENU_NO_PAGE) {
        append_page_name("", page, text);
        if (page->parent != HZD_MENU_NO_PAGE) {
            append_page_name(" parent ", &menu->pages[page->parent], text);
        }
        if (page->next != HZD_MENU_NO_PAGE) {
            append_page_name(" next ", &menu->pages[page->next], text);
        }
        bytes_print(text, "\n");
    }
    for (size_t i = 0; i < page->item_count; i++) {
        const menu_item_t *item = &page->items[i];

        append_page_name("", page, text);
        bytes_print(text, " line %d", item->cursor.line + 1);
        append_halves(WORD_CELL, item->cursor.column + 2, text);
        append_halves(WORD_WIDTH, item->cursor.width, text);
        if (item->kind == HZD_ITEM_LINK) {
            append_page_name(" child ", &menu->pages[item->target], text);
        }
        bytes_print(text, "%s", item->kind == HZD_ITEM_ACTION ? " action " : "");
        span_append_utf8(item->name, text);
        bytes_print(text, "\n");
    }
}

void menu_append_listing(const menu_t *menu, bytes_t *text)
{
    for (size_t i = 0; i < menu->page_count; i++) {
        if (menu_is_classic(menu)) {
            append_classic_page(&menu->pages[i], text);
        } else if (!menu->pages[i].is_nested) {
            append_page(menu, &menu->pages[i], 0, text);
        }
    }
    bytes_print(text, "%s", menu->has_table ? "@table\n" : "");
    for (size_t i = 0; i < menu->page_count && menu->has_table; i++) {
        append_rows(menu, &menu->pages[i], text);
    }
}
