#include "effects/cell.h"

#include "effects/fields.h"
#include "effects/symbols.h"
#include "text/measure.h"

int16_t hzd_cell_height(const hzd_zone_t *zone)
{
    uint8_t ascent;

    if (zone->message.content == HZD_CONTENT_LEVEL) {
        return zone->area.height;
    }
    if (zone->message.content == HZD_CONTENT_BITMAP) {
        return zone->message.as.bitmap.height;
    }
    return (int16_t)(hzd_font_line(zone->style.font, &ascent) * hzd_scale_of(&zone->style));
}

/* Turns a '%' into a character of its field, and takes the field off the text with its last. */
static HZD_NOINLINE void read_field(const hzd_zone_t *zone, hzd_cell_t *cell, hzd_string_t *text)
{
    const uint16_t after_sign = text->limit;
    const hzd_code_t letter = hzd_next_code(text);

    switch (hzd_fill_field(cell, letter, &zone->shown, text->encoding)) {
    case HZD_FIELD_UNKNOWN:
        text->limit = after_sign;
        break;
    case HZD_FIELD_GOES_ON:
        text->limit = (uint16_t)(zone->message.as.text.limit - cell->at);
        break;
    default:
        break;
    }
}

static void read_character(const hzd_zone_t *zone, hzd_cell_t *cell)
{
    hzd_string_t text = zone->message.as.text;

    text.data.address += cell->at;
    text.limit = (uint16_t)(text.limit - cell->at);
    cell->code = hzd_next_code(&text);
    if (cell->code == HZD_CODE_END) {
        return;
    }
    cell->kind = cell->code == '\n' ? HZD_CELL_NEW_LINE : HZD_CELL_GLYPH;
    if (cell->code == '%' && zone->message.content == HZD_CONTENT_FORMAT) {
        read_field(zone, cell, &text);
    }
    cell->next = (uint16_t)(zone->message.as.text.limit - text.limit);
    if (cell->kind == HZD_CELL_ARROW) {
        cell->width = hzd_arrow_width(hzd_cell_height(zone));
    } else if (cell->kind != HZD_CELL_NEW_LINE) {
        cell->width = (int16_t)hzd_code_width(&zone->style, cell->code, text.encoding);
    }
}

/* A picture is cut into cells as wide as the zone, so each makes a page. */
static void read_picture(const hzd_zone_t *zone, hzd_cell_t *cell, uint8_t kind, int16_t width)
{
    if (width > (int16_t)cell->at) {
        const int16_t rest = (int16_t)(width - (int16_t)cell->at);

        cell->kind = kind;
        cell->width = rest < zone->area.width ? rest : zone->area.width;
        cell->next = (uint16_t)(cell->at + (uint16_t)cell->width);
    }
}

void hzd_read_cell(const hzd_zone_t *zone, hzd_cell_t *cell)
{
    const hzd_message_t *message = &zone->message;

    cell->kind = HZD_CELL_END;
    cell->width = 0;
    if (message->content == HZD_CONTENT_TEXT || message->content == HZD_CONTENT_FORMAT) {
        if (zone->style.font != NULL) {
            read_character(zone, cell);
        }
    } else if (message->content == HZD_CONTENT_LEVEL) {
        read_picture(zone, cell, HZD_CELL_LEVEL, zone->area.width);
    } else if (message->content == HZD_CONTENT_BITMAP && message->as.bitmap.depth == 1 &&
               message->as.bitmap.height > 0) {
        read_picture(zone, cell, HZD_CELL_BITMAP, message->as.bitmap.width);
    }
}

void hzd_next_cell(const hzd_zone_t *zone, hzd_cell_t *cell)
{
    cell->x = hzd_cell_end(cell);
    cell->part = cell->next == cell->at ? (uint8_t)(cell->part + 1) : 0;
    cell->at = cell->next;
    hzd_read_cell(zone, cell);
}

void hzd_seek_cell(const hzd_zone_t *zone, hzd_cell_t *cell, int16_t x)
{
    while (!hzd_ends_line(cell) && hzd_cell_end(cell) <= x) {
        hzd_next_cell(zone, cell);
    }
}
