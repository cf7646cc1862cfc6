#include "property/interpreter.h"

#include <hzd/yd2502.h>

#include "property/flash_sample.h"

#ifdef __AVR__
#include <avr/io.h>
#define MARK(number) (OCDR = (number))
#else
#define MARK(number) ((void)0)
#endif

bool interpreter_start(interpreter_t *interpreter)
{
    hzd_canvas_t *canvases = interpreter->canvases;
    hzd_font_t *fonts = interpreter->fonts;

    hzd_yd2502_init(&canvases[ON_SCREEN]);
    hzd_offscreen_init(&canvases[OFF_SCREEN], &canvases[ON_SCREEN], 0);
    hzd_save_area(&canvases[ON_SCREEN], hzd_area(0, 0, 1, 1), 0, &interpreter->saved);
    if (hzd_rom_font_open(&fonts[FONT_HZK16]) != HZD_OK ||
        hzd_rom_font_open(&fonts[FONT_HZK16_THEN_LATIN12]) != HZD_OK ||
        hzd_rom_font_open_named(&fonts[FONT_LATIN12], "latin12") != HZD_OK ||
        hzd_rom_font_open_named(&fonts[FONT_LATIN16P_THEN_HZK16], "latin16p") != HZD_OK ||
        hzd_rom_font_open_named(&fonts[FONT_LATIN24_THEN_HZK16], "latin24") != HZD_OK) {
        return false;
    }
    hzd_font_set_fallback(&fonts[FONT_LATIN16P_THEN_HZK16], &fonts[FONT_HZK16]);
    hzd_font_set_fallback(&fonts[FONT_LATIN24_THEN_HZK16], &fonts[FONT_HZK16]);
    hzd_font_set_fallback(&fonts[FONT_HZK16_THEN_LATIN12], &fonts[FONT_LATIN12]);
    return true;
}

static hzd_data_t data_of(const operation_t *op)
{
    hzd_data_t data;

    switch (op->memory) {
    case IN_RAM:
        data = hzd_in_ram(op->bytes);
        break;
    case IN_FLASH:
        data = HZD_IN_FLASH(flash_sample);
        break;
    case IN_ROM:
        data = hzd_in_rom(0);
        break;
    default:
        data = hzd_in_sram(0);
        break;
    }
    data.address += op->address;
    return data;
}

/* One flat function, so that all the stack used inside the mark is the library's. */
void interpreter_perform(interpreter_t *interpreter, const operation_t *op, answer_t *answer)
{
    hzd_canvas_t *screen = &interpreter->canvases[ON_SCREEN];
    hzd_canvas_t *offscreen = &interpreter->canvases[OFF_SCREEN];
    hzd_canvas_t *canvas = &interpreter->canvases[op->canvas];
    const hzd_point_t *p = op->point;
    const hzd_colour_t colour = op->colour;
    const hzd_font_t *font = &interpreter->fonts[op->font];
    const hzd_style_t style = {font, colour, op->paper, op->flags, op->scale, op->line_gap};
    const hzd_image_t image = {data_of(op), op->area.width, op->area.height, op->depth};
    const hzd_string_t string = {data_of(op), op->count, op->encoding};
    const char *text = (const char *)op->bytes;
    hzd_font_t opened;
    hzd_cursor_t cursor;
    hzd_rect_t clip;
    hzd_point_t origin;

    *answer = (answer_t){{0}};
    MARK(op->call);
    switch (op->call) {
    case CALL_SET_CLIP:
        hzd_set_clip(canvas, op->area);
        break;
    case CALL_RESET_CLIP:
        hzd_reset_clip(canvas);
        break;
    case CALL_GET_CLIP:
        clip = hzd_get_clip(canvas);
        *answer = (answer_t){{clip.x, clip.y, clip.width, clip.height}};
        break;
    case CALL_SET_ORIGIN:
        hzd_set_origin(canvas, p->x, p->y);
        break;
    case CALL_GET_ORIGIN:
        origin = hzd_get_origin(canvas);
        *answer = (answer_t){{origin.x, origin.y}};
        break;
    case CALL_PIXEL:
        hzd_pixel(canvas, p->x, p->y, colour);
        break;
    case CALL_GET_PIXEL:
        answer->value[0] = hzd_get_pixel(canvas, p->x, p->y);
        break;
    case CALL_CLEAR:
        hzd_clear(canvas, colour);
        break;
    case CALL_RECT:
        hzd_rect(canvas, op->area, colour);
        break;
    case CALL_FILL_RECT:
        hzd_fill_rect(canvas, op->area, colour);
        break;
    case CALL_ROUND_RECT:
        hzd_round_rect(canvas, op->area, op->radius, colour);
        break;
    case CALL_FILL_ROUND_RECT:
        hzd_fill_round_rect(canvas, op->area, op->radius, colour);
        break;
    case CALL_LINE:
        hzd_line(canvas, p[0].x, p[0].y, p[1].x, p[1].y, colour);
        break;
    case CALL_DASHED_LINE:
        hzd_dashed_line(canvas, p[0].x, p[0].y, p[1].x, p[1].y, op->dash, op->gap, colour);
        break;
    case CALL_THICK_LINE:
        hzd_thick_line(canvas, p[0].x, p[0].y, p[1].x, p[1].y, op->width, colour);
        break;
    case CALL_POLYLINE:
        hzd_polyline(canvas, p, op->count, colour);
        break;
    case CALL_POLYGON:
        hzd_polygon(canvas, p, op->count, colour);
        break;
    case CALL_TRIANGLE:
        hzd_triangle(canvas, p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y, colour);
        break;
    case CALL_FILL_TRIANGLE:
        hzd_fill_triangle(canvas, p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y, colour);
        break;
    case CALL_CIRCLE:
        hzd_circle(canvas, p->x, p->y, op->radius, colour);
        break;
    case CALL_FILL_CIRCLE:
        hzd_fill_circle(canvas, p->x, p->y, op->radius, colour);
        break;
    case CALL_ELLIPSE:
        hzd_ellipse(canvas, p->x, p->y, op->radius, op->radius_y, colour);
        break;
    case CALL_FILL_ELLIPSE:
        hzd_fill_ellipse(canvas, p->x, p->y, op->radius, op->radius_y, colour);
        break;
    case CALL_ARC:
        hzd_arc(canvas, p->x, p->y, op->radius, op->start, op->sweep, colour);
        break;
    case CALL_BITMAP:
        hzd_bitmap(canvas, op->area.x, op->area.y, &image, colour, op->paper);
        break;
    case CALL_IMAGE:
        hzd_image(canvas, op->area.x, op->area.y, &image);
        break;
    case CALL_COPY_AREA:
        hzd_copy_area(canvas, op->area, p->x, p->y);
        break;
    case CALL_SCROLL:
        hzd_scroll(canvas, op->area, p->x, p->y, colour);
        break;
    case CALL_SAVE_AREA:
        answer->value[0] =
            (int16_t)hzd_save_area(canvas, op->area, op->address, &interpreter->saved);
        answer->value[1] = (int16_t)interpreter->saved.bytes;
        break;
    case CALL_RESTORE_AREA:
        hzd_restore_area(canvas, &interpreter->saved);
        break;
    case CALL_OFFSCREEN_INIT:
        answer->value[0] = (int16_t)hzd_offscreen_init(offscreen, screen, op->page);
        break;
    case CALL_OFFSCREEN_SHOW:
        hzd_offscreen_show(screen, offscreen);
        break;
    case CALL_TEXT:
        hzd_text(canvas, font, p->x, p->y, text, colour, op->paper);
        break;
    case CALL_TEXT_GB2312:
        hzd_text_gb2312(canvas, font, p->x, p->y, text, colour, op->paper);
        break;
    case CALL_TEXT_AT:
        hzd_text_at(canvas, &style, p->x, p->y, string);
        break;
    case CALL_TEXT_BOX:
        hzd_text_box(canvas, &style, op->area, string);
        break;
    case CALL_TEXT_WIDTH:
        answer->value[0] = hzd_text_width(&style, string);
        break;
    case CALL_TEXT_HEIGHT:
        answer->value[0] = hzd_text_height(&style, op->area.width, string);
        break;
    case CALL_NUMBER:
        hzd_number(canvas, &style, op->area, op->value, op->decimals);
        break;
    case CALL_CURSOR_PUT:
        hzd_cursor_init(&cursor, canvas, &style, p->x, p->y, (hzd_encoding_t)op->encoding);
        do {
            hzd_cursor_put(&cursor, *text);
        } while (*text++ != '\0');
        *answer = (answer_t){{cursor.x, cursor.y}};
        break;
    case CALL_SRAM_WRITE:
        answer->value[0] = (int16_t)hzd_sram_write(op->address, op->bytes, op->count);
        break;
    case CALL_SRAM_TEST:
        answer->value[0] = (int16_t)hzd_sram_test(NULL);
        break;
    case CALL_ROM_FONT_OPEN:
        answer->value[0] = (int16_t)hzd_rom_font_open(&opened);
        break;
    case CALL_ROM_FONT_OPEN_NAMED:
        answer->value[0] = (int16_t)hzd_rom_font_open_named(&opened, "latin24");
        break;
    case CALL_YD2502_INIT:
        hzd_yd2502_init(screen);
        break;
    case CALL_YD2502_DISPLAY:
        hzd_yd2502_display(op->on);
        break;
    case CALL_YD2502_REPAINT:
        hzd_yd2502_repaint();
        break;
    }
    MARK(0);
}
