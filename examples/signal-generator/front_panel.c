/* The settings, one to a row. A box brings its own background, so nothing is cleared first. */
#include "generator.h"

enum {
    ROW_PITCH = 22,
    TEXT_HEIGHT = 16,
    SMALL_HEIGHT = 12,
    MARGIN = 2,
    VALUE_LEFT = 36,
    VALUE_WIDTH = 57,
    UNIT_WIDTH = 20
};

static const char *const names[FIELD_COUNT] = {"波形", "频率", "幅度"};
static const char *const waveforms[] = {"正弦波", "方波", "三角波", "锯齿波"};

static hzd_style_t style_of(const hzd_font_t *font, uint16_t flags, bool inverse)
{
    return (hzd_style_t){.font = font,
                         .colour = inverse ? HZD_OFF : HZD_ON,
                         .background = inverse ? HZD_ON : HZD_OFF,
                         .flags = flags};
}

/* The marked one stands on a dark tab with round corners. */
static void draw_label(const char *name, int16_t y, bool marked)
{
    const hzd_style_t style = style_of(&labels, HZD_ALIGN_CENTRE, marked);

    hzd_text_box(&screen, &style, hzd_area(0, y, VALUE_LEFT, TEXT_HEIGHT), hzd_utf8(name));
    for (int16_t inset = 0; inset < MARGIN; inset++) {
        const int16_t right = VALUE_LEFT - 1 - inset;
        const int16_t above = y - 1 - inset;
        const int16_t below = y + TEXT_HEIGHT + inset;

        hzd_line(&screen, inset, above, right, above, style.background);
        hzd_line(&screen, inset, below, right, below, style.background);
    }
}

void draw_field(const generator_t *generator, uint8_t field)
{
    const field_t *setting = &generator->fields[field];
    const bool typing = field == generator->selected && generator->typed[0] != '\0';
    const int16_t y = (int16_t)(MARGIN + field * ROW_PITCH);
    hzd_style_t style = style_of(&labels, HZD_ALIGN_RIGHT, typing);
    hzd_rect_t box = hzd_area(VALUE_LEFT + 1, y, VALUE_WIDTH - 1, TEXT_HEIGHT);

    draw_label(names[field], y, field == generator->selected);
    if (field == WAVEFORM) {
        box.width += UNIT_WIDTH;
        style.flags = HZD_ALIGN_CENTRE;
        hzd_text_box(&screen, &style, box, hzd_utf8(waveforms[setting->value]));
        return;
    }
    if (typing) {
        hzd_text_box(&screen, &style, box, hzd_utf8(generator->typed));
    } else {
        hzd_number(&screen, &style, box, setting->value, setting->decimals);
    }
    style = style_of(&small, HZD_ALIGN_RIGHT, false);
    box = hzd_area(VALUE_LEFT + VALUE_WIDTH, y + TEXT_HEIGHT - SMALL_HEIGHT, UNIT_WIDTH,
                   SMALL_HEIGHT);
    hzd_text_box(&screen, &style, box, hzd_utf8(field == FREQUENCY ? "kHz" : "Vpp"));
}
