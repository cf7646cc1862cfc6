#include "menu/classic_table.h"

#include "menu/classic.h"
#include "menu/words.h"
#include "read/decimal.h"

typedef struct {
    menu_t *menu;
    span_t rest;
    size_t number; /* of the row's line in the file */
    menu_page_t *page;
    bool has[WORD_COUNT];
    size_t line, cell, width; /* in halves, as they are written */
    size_t child;
    span_t action;
} row_t;

static bool take_page(row_t *row, const char *role, size_t *page)
{
    span_t digits;

    if (!classic_take_page_name(&row->rest, &digits)) {
        return unexpected(row->rest, "a page such as p01", &row->menu->mistakes, row->number);
    }
    *page = classic_find_page(row->menu, digits);
    return *page != HZD_MENU_NO_PAGE ||
           mistake(&row->menu->mistakes, row->number, "%s page p%s, which does not exist", role,
                   span_excerpt(digits).text);
}

static bool take_relative(row_t *row, word_t word, size_t *page)
{
    return *page == HZD_MENU_NO_PAGE ? take_page(row, "a link to", page)
                                     : mistake(&row->menu->mistakes, row->number,
                                               "the page's %s is given twice", word_text(word));
}

static bool take_halves(row_t *row, size_t least, size_t most, const char *expected, size_t *halves)
{
    const span_t start = row->rest;
    decimal_t number;
    int32_t tenths = 0;
    const bool is_sound = decimal_take(&row->rest, &number) && decimal_scale(number, 1, &tenths) &&
                          tenths > 0 && tenths % (halves == &row->line ? 10 : 5) == 0;

    *halves = (size_t)tenths / 5;
    return (is_sound && *halves >= least && *halves <= most) ||
           unexpected(start, expected, &row->menu->mistakes, row->number);
}

static bool take_field(row_t *row)
{
    const span_t start = row->rest;
    const word_t word = word_take(&row->rest);

    if (row->has[word]) {
        return mistake(&row->menu->mistakes, row->number,
                       "'%s' is given twice; each option has a row of its own", word_text(word));
    }
    row->has[word] = true;
    switch (word) {
    case WORD_LINE:
        return take_halves(row, 2, 2 * HZD_CLASSIC_LINES, "a line from 1 to 8", &row->line);
    case WORD_CELL:
        return take_halves(row, 2, HZD_CLASSIC_COLUMNS + 1, "a cell from 1 to 15.5", &row->cell);
    case WORD_WIDTH:
        return take_halves(row, 1, HZD_CLASSIC_COLUMNS, "a width from 0.5 to 15", &row->width);
    case WORD_CHILD:
        return take_page(row, "a link to", &row->child);
    case WORD_ACTION:
        return name_take(&row->rest, &row->action, &row->menu->mistakes, row->number);
    case WORD_PARENT:
        return take_relative(row, word, &row->page->parent);
    case WORD_NEXT:
        return take_relative(row, word, &row->page->next);
    default:
        return unexpected(start, "line, cell, width, child, action, parent or next",
                          &row->menu->mistakes, row->number);
    }
}

/* Unless the row says otherwise, the cursor covers the text of the line. */
static bool place_cursor(const row_t *row, menu_item_t *item)
{
    const size_t line = row->line / 2 - 1;
    const span_t text = line < row->page->line_count ? row->page->lines[line].text : (span_t){0};
    const size_t text_end = classic_columns(text);
    const size_t column =
        row->has[WORD_CELL] ? row->cell - 2 : text_end - classic_columns(span_trim_start(text));
    const size_t end = row->has[WORD_WIDTH] ? column + row->width : text_end;
    mistakes_t *mistakes = &row->menu->mistakes;

    if (end <= column) {
        return mistake(mistakes, row->number, "the page has no text there; give a width");
    }
    if (end > HZD_CLASSIC_COLUMNS) {
        return mistake(mistakes, row->number, "the option is too wide: it passes the last cell");
    }
    for (const menu_item_t *other = row->page->items; other < item; other++) {
        if (other->cursor.line == line && other->cursor.column < end &&
            column < (size_t)other->cursor.column + other->cursor.width) {
            return mistake(mistakes, row->number, "the option overlaps that of line %zu",
                           other->label.line);
        }
    }
    item->cursor.line = (uint8_t)line;
    item->cursor.column = (uint8_t)column;
    item->cursor.width = (uint8_t)(end - column);
    return true;
}

static bool read_row(row_t *row)
{
    const bool *has = row->has;
    size_t page = 0;

    if (!take_page(row, "a row for", &page)) {
        return false;
    }
    row->page = &row->menu->pages[page];
    do {
        if (!take_field(row)) {
            return false;
        }
    } while (words_remain(&row->rest));
    if (!has[WORD_LINE]) {
        return !(has[WORD_CELL] || has[WORD_WIDTH] || has[WORD_CHILD] || has[WORD_ACTION]) ||
               mistake(&row->menu->mistakes, row->number, "an option needs a line");
    }
    if (has[WORD_CHILD] && has[WORD_ACTION]) {
        return mistake(&row->menu->mistakes, row->number,
                       "an option has a child or an action, not both");
    }
    menu_item_t *item = menu_add_item(row->menu, row->page, (phrase_t){.line = row->number});
    item->kind =
        has[WORD_CHILD] ? HZD_ITEM_LINK : (has[WORD_ACTION] ? HZD_ITEM_ACTION : HZD_ITEM_LABEL);
    item->target = row->child;
    item->name = row->action;
    return place_cursor(row, item);
}

void classic_table_read(menu_t *menu, span_t rows, size_t first_line)
{
    for (size_t number = first_line; rows.count > 0 && menu->mistakes.count <= MISTAKES_SHOWN &&
                                     menu_has_room(menu, number - 1);
         number++) {
        const span_t line = span_trim(span_take_line(&rows));

        if (!is_ignored(line)) {
            menu->has_table = true;
            read_row(
                &(row_t){.menu = menu, .rest = line, .number = number, .child = HZD_MENU_NO_PAGE});
        }
    }
}
