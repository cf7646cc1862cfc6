#include "menu/menu.h"

#include <stdlib.h>
#include <string.h>

/* Gives the array with a zeroed element after its `count`. Its room doubles at each power of 2. */
static void *extended(void *array, size_t count, size_t size)
{
    if ((count & (count - 1)) != 0) {
        return array;
    }
    void *larger = allocate(count > 0 ? 2 * count : 1, size);
    if (count > 0) {
        memcpy(larger, array, count * size);
    }
    free(array);
    return larger;
}

menu_page_t *menu_add_page(menu_t *menu, hzd_page_kind_t kind, phrase_t title)
{
    menu->least_bytes += HZD_MENU_PAGE_BYTES;
    menu->pages = extended(menu->pages, menu->page_count, sizeof *menu->pages);
    menu->pages[menu->page_count] = (menu_page_t){
        .kind = kind, .title = title, .parent = HZD_MENU_NO_PAGE, .next = HZD_MENU_NO_PAGE};
    return &menu->pages[menu->page_count++];
}

menu_item_t *menu_add_item(menu_t *menu, menu_page_t *page, phrase_t label)
{
    menu->least_bytes += HZD_MENU_ITEM_BYTES;
    page->items = extended(page->items, page->item_count, sizeof *page->items);
    page->items[page->item_count] = (menu_item_t){.label = label, .target = HZD_MENU_NO_PAGE};
    return &page->items[page->item_count++];
}

void menu_add_line(menu_t *menu, menu_page_t *page, phrase_t line)
{
    menu->least_bytes += line.text.count + 1;
    page->lines = extended(page->lines, page->line_count, sizeof *page->lines);
    page->lines[page->line_count++] = line;
}

void menu_add_choice(menu_t *menu, menu_value_t *value, menu_choice_t choice)
{
    menu->least_bytes += HZD_MENU_CHOICE_BYTES;
    value->choices = extended(value->choices, value->choice_count, sizeof *value->choices);
    value->choices[value->choice_count++] = choice;
}

bool menu_has_room(menu_t *menu, size_t line)
{
    return menu->least_bytes <= HZD_MENU_MOST_BYTES ||
           mistake(&menu->mistakes, line, "the menu passes its limit of %u bytes here; split it",
                   HZD_MENU_MOST_BYTES);
}

bool menu_check_length(mistakes_t *mistakes, phrase_t label)
{
    return label.text.count <= MENU_LONGEST_LABEL ||
           mistake(mistakes, label.line, "the line is too wide for any panel: %zu characters",
                   label.text.count);
}

bool menu_is_classic(const menu_t *menu)
{
    return menu->pages[0].kind == HZD_PAGE_CLASSIC;
}

void menu_visit_phrases(const menu_t *menu, void (*visit)(phrase_t phrase, void *context),
                        void *context)
{
    /* The library shows ### for a number that does not fit. */
    uint32_t numerals[] = U"0123456789-.#";

    for (const menu_page_t *page = menu->pages; page < menu->pages + menu->page_count; page++) {
        if (page->kind != HZD_PAGE_CLASSIC && !page->is_nested) {
            visit(page->title, context);
        }
        for (size_t i = 0; i < page->line_count; i++) {
            visit(page->lines[i], context);
        }
        for (size_t i = 0; i < page->item_count; i++) {
            const menu_item_t *item = &page->items[i];

            visit(item->label, context);
            visit((phrase_t){item->value.unit, item->label.line}, context);
            if (item->kind >= HZD_ITEM_NUMBER) {
                visit((phrase_t){{numerals, sizeof numerals / sizeof *numerals - 1},
                                 item->label.line},
                      context);
            }
            for (size_t c = 0; c < item->value.choice_count; c++) {
                visit(item->value.choices[c].label, context);
            }
        }
    }
}

void menu_free(menu_t *menu)
{
    for (size_t p = 0; p < menu->page_count; p++) {
        for (size_t i = 0; i < menu->pages[p].item_count; i++) {
            free(menu->pages[p].items[i].value.choices);
        }
        free(menu->pages[p].items);
        free(menu->pages[p].lines);
    }
    free(menu->pages);
    text_free(&menu->source);
    *menu = (menu_t){0};
}
