#include "menu/encode.h"

#include "base/character.h"
#include "menu/stored_menu.h"

#include <string.h>

typedef struct {
    menu_t *menu;
    const menu_codes_t *codes;
    bytes_t *binary;
    size_t next_item; /* the offsets of records that are still to be filled */
    size_t next_value;
    size_t values, strings; /* the offsets of the first of each */
    bytes_t string;         /* the one that is being put together */
} encoder_t;

static void put16(const encoder_t *encoder, size_t offset, size_t value)
{
    hzd_put_le16(encoder->binary->data + offset, (uint16_t)value);
}

static void put32(const encoder_t *encoder, size_t offset, int32_t value)
{
    put_le32(encoder->binary->data + offset, (uint32_t)value);
}

static void append_phrase(encoder_t *encoder, phrase_t phrase)
{
    const menu_codes_t *codes = encoder->codes;

    for (size_t i = 0; i < phrase.text.count; i++) {
        uint32_t character = phrase.text.at[i] == '\t' ? ' ' : phrase.text.at[i];

        if (codes == NULL || character < CHARACTER_ASCII_END) {
            span_append_utf8((span_t){&character, 1}, &encoder->string);
            continue;
        }
        const uint16_t code = codes->code_of(character, codes->context);
        if (code == 0) {
            mistake(&encoder->menu->mistakes, phrase.line,
                    "no glyph for %s, which has no GB2312 code here",
                    character_name(character).text);
            return;
        }
        bytes_append(&encoder->string, (uint8_t[]){(uint8_t)(code >> 8), (uint8_t)code}, 2);
    }
}

/* Equal strings are stored once. */
static size_t store_string(encoder_t *encoder)
{
    bytes_t *binary = encoder->binary;
    bytes_t *string = &encoder->string;
    size_t offset = encoder->strings;

    bytes_grow(string, 1, 0);
    while (offset < binary->size &&
           strcmp((const char *)binary->data + offset, (const char *)string->data) != 0) {
        offset += strlen((const char *)binary->data + offset) + 1;
    }
    if (offset == binary->size) {
        bytes_append(binary, string->data, string->size);
    }
    string->size = 0;
    return offset;
}

static void put_text(encoder_t *encoder, size_t offset, span_t text, size_t line)
{
    if (text.count > 0) {
        append_phrase(encoder, (phrase_t){text, line});
        put16(encoder, offset, store_string(encoder));
    }
}

static size_t value_bytes(const menu_item_t *item)
{
    return item->kind < HZD_ITEM_SWITCH
               ? 0
               : HZD_MENU_VALUE_BYTES + item->value.choice_count * HZD_MENU_CHOICE_BYTES;
}

static void put_value(encoder_t *encoder, size_t at, const menu_value_t *value, size_t line)
{
    put32(encoder, at + HZD_MENU_VALUE_DEFAULT_AT, value->initial);
    put32(encoder, at + HZD_MENU_VALUE_LEAST_AT, value->least);
    put32(encoder, at + HZD_MENU_VALUE_MOST_AT, value->most);
    put32(encoder, at + HZD_MENU_VALUE_STEP_AT, value->step);
    put_text(encoder, at + HZD_MENU_VALUE_UNIT_AT, value->unit, line);
    encoder->binary->data[at + HZD_MENU_VALUE_DECIMALS_AT] = (uint8_t)value->decimals;
    encoder->binary->data[at + HZD_MENU_VALUE_CHOICES_AT] = (uint8_t)value->choice_count;
    at += HZD_MENU_VALUE_BYTES;
    for (size_t i = 0; i < value->choice_count; i++, at += HZD_MENU_CHOICE_BYTES) {
        const menu_choice_t *choice = &value->choices[i];

        put32(encoder, at + HZD_MENU_CHOICE_VALUE_AT, choice->value);
        put_text(encoder, at + HZD_MENU_CHOICE_LABEL_AT, choice->label.text, choice->label.line);
    }
}

static void put_item(encoder_t *encoder, const menu_item_t *item)
{
    const size_t at = encoder->next_item;
    uint8_t *record = encoder->binary->data + at;

    encoder->next_item += HZD_MENU_ITEM_BYTES;
    record[HZD_MENU_ITEM_KIND_AT] = (uint8_t)item->kind;
    record[HZD_MENU_OPTION_LINE_AT] = item->cursor.line;
    record[HZD_MENU_OPTION_COLUMN_AT] = item->cursor.column;
    record[HZD_MENU_OPTION_WIDTH_AT] = item->cursor.width;
    put_text(encoder, at + HZD_MENU_ITEM_LABEL_AT, item->label.text, item->label.line);
    if (item->kind == HZD_ITEM_LINK) {
        put16(encoder, at + HZD_MENU_ITEM_TARGET_AT, item->target);
    } else {
        put_text(encoder, at + HZD_MENU_ITEM_NAME_AT, item->name, item->label.line);
    }
    if (item->kind >= HZD_ITEM_SWITCH) {
        put16(encoder, at + HZD_MENU_ITEM_TARGET_AT, encoder->next_value);
        put_value(encoder, encoder->next_value, &item->value, item->label.line);
        encoder->next_value += value_bytes(item);
    }
}

/* Records that are still to be filled do not count, so that the line is where to cut the file. */
static bool check_size(const encoder_t *encoder, size_t line)
{
    encoder->menu->least_bytes = encoder->binary->size - (encoder->values - encoder->next_item) -
                                 (encoder->strings - encoder->next_value);
    return menu_has_room(encoder->menu, line);
}

static bool put_page(encoder_t *encoder, size_t at, const menu_page_t *page, size_t first_item)
{
    encoder->binary->data[at + HZD_MENU_PAGE_KIND_AT] = (uint8_t)page->kind;
    put16(encoder, at + HZD_MENU_PAGE_FIRST_AT, first_item);
    put16(encoder, at + HZD_MENU_PAGE_COUNT_AT, page->item_count);
    put16(encoder, at + HZD_MENU_PAGE_PARENT_AT, page->parent);
    put16(encoder, at + HZD_MENU_PAGE_NEXT_AT, page->next);
    if (page->kind != HZD_PAGE_CLASSIC) {
        put_text(encoder, at + HZD_MENU_PAGE_TITLE_AT, page->title.text, page->title.line);
    }
    if (page->kind != HZD_PAGE_LIST) {
        for (size_t i = 0; i < page->line_count; i++) {
            bytes_print(&encoder->string, "%s", i > 0 ? "\n" : "");
            append_phrase(encoder, page->lines[i]);
        }
        put16(encoder, at + HZD_MENU_PAGE_TEXT_AT, store_string(encoder));
    }
    bool fits = check_size(encoder, page->title.line);
    for (size_t i = 0; fits && i < page->item_count; i++) {
        put_item(encoder, &page->items[i]);
        fits = check_size(encoder, page->items[i].label.line);
    }
    return fits;
}

/* Makes room for the records. The strings follow them, so the menu ends with a zero byte. */
static void lay_out(encoder_t *encoder)
{
    const menu_t *menu = encoder->menu;
    size_t items = 0;
    size_t values = 0;

    for (size_t p = 0; p < menu->page_count; p++) {
        for (size_t i = 0; i < menu->pages[p].item_count; i++, items++) {
            values += value_bytes(&menu->pages[p].items[i]);
        }
    }
    encoder->next_item = HZD_MENU_HEADER_BYTES + menu->page_count * HZD_MENU_PAGE_BYTES;
    encoder->next_value = encoder->next_item + items * HZD_MENU_ITEM_BYTES;
    encoder->values = encoder->next_value;
    encoder->strings = encoder->next_value + values;

    uint8_t *header = bytes_grow(encoder->binary, encoder->strings, 0);
    memcpy(header, HZD_MENU_MAGIC, HZD_MENU_VERSION_AT);
    header[HZD_MENU_VERSION_AT] = HZD_MENU_VERSION;
    header[HZD_MENU_ENCODING_AT] = encoder->codes != NULL;
    put16(encoder, HZD_MENU_PAGES_AT, menu->page_count);
    put16(encoder, HZD_MENU_ITEMS_AT, items);
}

bool menu_encode(menu_t *menu, const menu_codes_t *codes, bytes_t *binary, problem_t *problem)
{
    encoder_t encoder = {.menu = menu, .codes = codes, .binary = binary};
    size_t first_item = 0;

    lay_out(&encoder);
    for (size_t p = 0; p < menu->page_count; first_item += menu->pages[p++].item_count) {
        if (!put_page(&encoder, HZD_MENU_HEADER_BYTES + p * HZD_MENU_PAGE_BYTES, &menu->pages[p],
                      first_item)) {
            break;
        }
    }
    put32(&encoder, HZD_MENU_SIZE_AT, (int32_t)binary->size);
    put16(&encoder, HZD_MENU_CRC_AT, stored_menu_crc(binary->data, binary->size));
    bytes_free(&encoder.string);
    return mistakes_check(&menu->mistakes, problem);
}
