#include "builder.h"

#include "../support/bitwise_crc.h"

#include <string.h>

static binary_t *out;
static unsigned pages, items;
static size_t items_at;

static void put(size_t at, uint32_t number, size_t size)
{
    for (; size != 0; size--, number >>= 8) {
        out->bytes[at++] = (uint8_t)number;
    }
}

static uint32_t reserve(size_t size)
{
    out->size += size;
    return (uint32_t)(out->size - size);
}

static uint32_t text_of(const char *text)
{
    if (text == NULL) {
        return 0;
    }
    const uint32_t at = reserve(strlen(text) + 1);
    memcpy(out->bytes + at, text, strlen(text) + 1);
    return at;
}

static void add_page(unsigned kind, const char *title, const char *text, unsigned parent,
                     unsigned next)
{
    const size_t at = 16 + (size_t)14 * pages++;

    put(at, kind, 2);
    put(at + 2, text_of(title), 2);
    put(at + 4, text_of(text), 2);
    put(at + 6, items, 2);
    put(at + 10, parent, 2);
    put(at + 12, next, 2);
}

static void add_item(uint32_t kind, uint32_t label, const char *name, uint32_t target)
{
    const size_t at = items_at + (size_t)8 * items++;
    const size_t page = 16 + (size_t)14 * (pages - 1);

    put(page + 8, items - (unsigned)(out->bytes[page + 6] | out->bytes[page + 7] << 8), 2);
    put(at, kind, 2);
    put(at + 2, label, 2);
    put(at + 4, text_of(name), 2);
    put(at + 6, target, 2);
}

void add_list(const char *title, unsigned parent)
{
    add_page(0, title, NULL, parent, NO_PAGE);
}

void add_help(const char *title, const char *text, unsigned parent)
{
    add_page(1, title, text, parent, NO_PAGE);
}

void add_classic(const char *lines, unsigned parent, unsigned next)
{
    add_page(2, NULL, lines, parent, next);
}

void add_label(const char *label)
{
    add_item(PLAIN, text_of(label), NULL, 0);
}

void add_link(const char *label, unsigned page)
{
    add_item(LINK, text_of(label), NULL, page);
}

void add_action(const char *label, const char *name)
{
    add_item(ACTION, text_of(label), name, 0);
}

void add_option(unsigned line, unsigned column, unsigned width, const char *name, unsigned page)
{
    add_item((name != NULL ? ACTION : LINK) | line << 8, column | width << 8, name, page);
}

void add_value(unsigned kind, const char *label, const char *name, value_t value)
{
    size_t count = 0;

    while (value.choices[count].label != NULL) {
        count++;
    }
    const uint32_t at = reserve(20 + 6 * count);
    put(at, (uint32_t)value.initial, 4);
    put(at + 4, (uint32_t)value.least, 4);
    put(at + 8, (uint32_t)value.most, 4);
    put(at + 12, (uint32_t)value.step, 4);
    put(at + 16, text_of(value.unit), 2);
    put(at + 18, value.decimals, 1);
    put(at + 19, (uint32_t)count, 1);
    for (size_t i = 0; i < count; i++) {
        put(at + 20 + 6 * i, (uint32_t)value.choices[i].number, 4);
        put(at + 24 + 6 * i, text_of(value.choices[i].label), 2);
    }
    add_item(kind, text_of(label), name, at);
}

void seal_menu(uint8_t *bytes, size_t size)
{
    const uint16_t crc = bitwise_crc(bitwise_crc(0xFFFF, bytes, 6), bytes + 8, size - 8);

    bytes[6] = (uint8_t)crc;
    bytes[7] = (uint8_t)(crc >> 8);
}

void build_menu(binary_t *binary, void (*describe)(void))
{
    out = binary;
    pages = items = 0;
    /* The first pass only counts, so that the second knows where the tables end. */
    for (int pass = 0; pass < 2; pass++) {
        memset(out, 0, sizeof *out);
        items_at = 16 + (size_t)14 * pages;
        out->size = items_at + (size_t)8 * items;
        pages = items = 0;
        describe();
    }
    reserve(1);
    put(0, 0x4D445A48, 4);
    put(4, 1, 2);
    put(8, (uint32_t)out->size, 4);
    put(12, pages, 2);
    put(14, items, 2);
    seal_menu(out->bytes, out->size);
}
