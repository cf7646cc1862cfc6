#include "property/describe.h"

#include <stdio.h>

const char *call_name(call_t call)
{
    static const char *const names[CALL_END] = {
        [CALL_SET_CLIP] = "hzd_set_clip",
        [CALL_RESET_CLIP] = "hzd_reset_clip",
        [CALL_GET_CLIP] = "hzd_get_clip",
        [CALL_SET_ORIGIN] = "hzd_set_origin",
        [CALL_GET_ORIGIN] = "hzd_get_origin",
        [CALL_PIXEL] = "hzd_pixel",
        [CALL_GET_PIXEL] = "hzd_get_pixel",
        [CALL_CLEAR] = "hzd_clear",
        [CALL_RECT] = "hzd_rect",
        [CALL_FILL_RECT] = "hzd_fill_rect",
        [CALL_ROUND_RECT] = "hzd_round_rect",
        [CALL_FILL_ROUND_RECT] = "hzd_fill_round_rect",
        [CALL_LINE] = "hzd_line",
        [CALL_DASHED_LINE] = "hzd_dashed_line",
        [CALL_THICK_LINE] = "hzd_thick_line",
        [CALL_POLYLINE] = "hzd_polyline",
        [CALL_POLYGON] = "hzd_polygon",
        [CALL_TRIANGLE] = "hzd_triangle",
        [CALL_FILL_TRIANGLE] = "hzd_fill_triangle",
        [CALL_CIRCLE] = "hzd_circle",
        [CALL_FILL_CIRCLE] = "hzd_fill_circle",
        [CALL_ELLIPSE] = "hzd_ellipse",
        [CALL_FILL_ELLIPSE] = "hzd_fill_ellipse",
        [CALL_ARC] = "hzd_arc",
        [CALL_BITMAP] = "hzd_bitmap",
        [CALL_IMAGE] = "hzd_image",
        [CALL_COPY_AREA] = "hzd_copy_area",
        [CALL_SCROLL] = "hzd_scroll",
        [CALL_SAVE_AREA] = "hzd_save_area",
        [CALL_RESTORE_AREA] = "hzd_restore_area",
        [CALL_OFFSCREEN_INIT] = "hzd_offscreen_init",
        [CALL_OFFSCREEN_SHOW] = "hzd_offscreen_show",
        [CALL_TEXT] = "hzd_text",
        [CALL_TEXT_GB2312] = "hzd_text_gb2312",
        [CALL_TEXT_AT] = "hzd_text_at",
        [CALL_TEXT_BOX] = "hzd_text_box",
        [CALL_TEXT_WIDTH] = "hzd_text_width",
        [CALL_TEXT_HEIGHT] = "hzd_text_height",
        [CALL_NUMBER] = "hzd_number",
        [CALL_CURSOR_PUT] = "hzd_cursor_put",
        [CALL_SRAM_WRITE] = "hzd_sram_write",
        [CALL_SRAM_TEST] = "hzd_sram_test",
        [CALL_ROM_FONT_OPEN] = "hzd_rom_font_open",
        [CALL_ROM_FONT_OPEN_NAMED] = "hzd_rom_font_open_named",
        [CALL_YD2502_INIT] = "hzd_yd2502_init",
        [CALL_YD2502_DISPLAY] = "hzd_yd2502_display",
        [CALL_YD2502_REPAINT] = "hzd_yd2502_repaint",
    };

    return names[call];
}

static void describe_field(const char *name, long long value)
{
    if (value != 0) {
        fprintf(stderr, " %s=%lld", name, value);
    }
}

void describe_operation(const operation_t *op)
{
    const hzd_rect_t *area = &op->area;

    fprintf(stderr, "%s: area=(%d, %d, %d, %d) points=", call_name(op->call), area->x, area->y,
            area->width, area->height);
    for (int i = 0; i < OPERATION_POINTS; i++) {
        fprintf(stderr, "(%d, %d)", op->point[i].x, op->point[i].y);
    }
#define FIELD(name) describe_field(#name, op->name)
    FIELD(canvas);
    FIELD(colour);
    FIELD(paper);
    FIELD(radius);
    FIELD(radius_y);
    FIELD(start);
    FIELD(sweep);
    FIELD(dash);
    FIELD(gap);
    FIELD(width);
    FIELD(count);
    FIELD(memory);
    FIELD(address);
    FIELD(depth);
    FIELD(page);
    FIELD(on);
    FIELD(font);
    FIELD(encoding);
    FIELD(flags);
    FIELD(scale);
    FIELD(line_gap);
    FIELD(value);
    FIELD(decimals);
#undef FIELD
    fprintf(stderr, " bytes=");
    for (int i = 0; i < OPERATION_BYTES && op->bytes[i] != 0; i++) {
        fprintf(stderr, "%02X ", op->bytes[i]);
    }
    fprintf(stderr, "\n");
}
