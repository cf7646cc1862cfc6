#include "menu/links.h"

#include <stdlib.h>

static size_t find_page(const menu_t *menu, span_t wanted, bool by_title, size_t first)
{
    for (size_t i = first; i < menu->page_count; i++) {
        if (span_equals(by_title ? menu->pages[i].title.text : menu->pages[i].name, wanted)) {
            return i;
        }
    }
    return HZD_MENU_NO_PAGE;
}

static void resolve(menu_t *menu, menu_item_t *link)
{
    link->target = find_page(menu, link->name, false, 0);
    if (link->target != HZD_MENU_NO_PAGE) {
        return;
    }
    link->target = find_page(menu, link->name, true, 0);
    const size_t twin = find_page(menu, link->name, true, link->target + 1);

    if (link->target == HZD_MENU_NO_PAGE) {
        mistake(&menu->mistakes, link->label.line, "a link to page '%s', which does not exist",
                span_excerpt(link->name).text);
    } else if (twin != HZD_MENU_NO_PAGE) {
        mistake(&menu->mistakes, link->label.line,
                "the pages on lines %zu and %zu both have this title; name one with @page",
                menu->pages[link->target].title.line, menu->pages[twin].title.line);
    }
}

typedef struct {
    menu_t *menu;
    bool *is_reached;
    size_t *queue;
    size_t count;
} walk_t;

static void reach(walk_t *walk, size_t page, size_t parent)
{
    if (page == HZD_MENU_NO_PAGE || walk->is_reached[page]) {
        return;
    }
    walk->is_reached[page] = true;
    walk->queue[walk->count++] = page;
    if (walk->menu->pages[page].parent == HZD_MENU_NO_PAGE) {
        walk->menu->pages[page].parent = parent;
    }
}

static void walk_pages(menu_t *menu)
{
    walk_t walk = {menu, allocate(menu->page_count, sizeof(bool)),
                   allocate(menu->page_count, sizeof(size_t)), 0};

    reach(&walk, 0, HZD_MENU_NO_PAGE);
    for (size_t done = 0; done < walk.count; done++) {
        const menu_page_t *page = &menu->pages[walk.queue[done]];

        for (size_t i = 0; i < page->item_count; i++) {
            reach(&walk, page->items[i].target, walk.queue[done]);
        }
        reach(&walk, page->next, page->parent);
    }
    for (size_t i = 0; i < menu->page_count; i++) {
        const menu_page_t *page = &menu->pages[i];

        if (!walk.is_reached[i] && !page->is_nested) {
            mistake(&menu->mistakes, page->title.line,
                    menu_is_classic(menu)
                        ? "page p%s is unreachable: no child or next leads to it"
                        : "page '%s' is unreachable: indent it, or add a @link to it",
                    span_excerpt(page->title.text).text);
        }
    }
    free(walk.is_reached);
    free(walk.queue);
}

static void check_way_back(menu_t *menu)
{
    for (size_t i = 0; i < menu->page_count; i++) {
        size_t page = menu->pages[i].parent;

        for (size_t steps = 0; page != HZD_MENU_NO_PAGE && page != i && steps < menu->page_count;
             steps++) {
            page = menu->pages[page].parent;
        }
        if (page == i) {
            mistake(&menu->mistakes, menu->pages[i].title.line,
                    "this page's parents lead back to it, so back would never leave the menu");
            return;
        }
    }
}

void links_resolve(menu_t *menu)
{
    for (size_t p = 0; p < menu->page_count; p++) {
        menu_page_t *page = &menu->pages[p];
        const size_t first = page->name.count > 0 ? find_page(menu, page->name, false, 0) : p;

        if (first != p) {
            mistake(&menu->mistakes, page->title.line, "the page on line %zu is also named '%s'",
                    menu->pages[first].title.line, span_excerpt(page->name).text);
        }
        for (size_t i = 0; i < page->item_count; i++) {
            if (page->items[i].kind == HZD_ITEM_LINK && page->items[i].name.count > 0) {
                resolve(menu, &page->items[i]);
            }
        }
    }
    walk_pages(menu);
    if (menu_is_classic(menu)) {
        check_way_back(menu);
    }
}

static const char *disagreement(const menu_item_t *a, const menu_item_t *b)
{
    if ((a->kind == HZD_ITEM_ACTION) != (b->kind == HZD_ITEM_ACTION)) {
        return "an action cannot share a value's name";
    }
    if (a->kind == HZD_ITEM_LIVE || b->kind == HZD_ITEM_LIVE) {
        return NULL;
    }
    if (a->value.decimals != b->value.decimals) {
        return "the decimal places differ";
    }
    return a->value.initial != b->value.initial ? "the defaults differ" : NULL;
}

static void check_name(menu_t *menu, const menu_item_t *item)
{
    for (size_t p = 0; p < menu->page_count; p++) {
        for (size_t i = 0; i < menu->pages[p].item_count; i++) {
            const menu_item_t *other = &menu->pages[p].items[i];

            if (other->kind >= HZD_ITEM_ACTION && other->label.line < item->label.line &&
                disagreement(item, other) != NULL && span_equals(other->name, item->name)) {
                mistake(&menu->mistakes, item->label.line, "'%s' is also on line %zu, and %s",
                        span_excerpt(item->name).text, other->label.line,
                        disagreement(item, other));
                return;
            }
        }
    }
}

void names_check(menu_t *menu)
{
    for (size_t p = 0; p < menu->page_count; p++) {
        for (size_t i = 0; i < menu->pages[p].item_count; i++) {
            if (menu->pages[p].items[i].kind >= HZD_ITEM_ACTION) {
                check_name(menu, &menu->pages[p].items[i]);
            }
        }
    }
}
