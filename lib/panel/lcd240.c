#include "panel/lcd240.h"

#include "panel/row_shape.h"

#if HZD_PORT_HAS_MONO

enum {
    RESET_PULSE_US = 1000,
    RESET_RECOVERY_US = 1000,
    PIECE_BYTES = 15
};

/* A row is worked on in pieces. Text's deepest calls have no stack to spare for these. */
static uint8_t piece[PIECE_BYTES];
static hzd_row_shape_t shape;

static HZD_INLINE const hzd_lcd240_t *lcd_of(const hzd_canvas_t *canvas)
{
    return (const hzd_lcd240_t *)canvas->panel;
}

static HZD_INLINE uint16_t address_of(int16_t x, int16_t y)
{
    return (uint16_t)((uint16_t)((uint8_t)y * HZD_LCD240_ROW_BYTES) + (uint8_t)((uint8_t)x / 8));
}

static HZD_INLINE uint8_t mask_of(int16_t x)
{
    uint8_t mask = x & 2 ? 0x20 : 0x80;

    if (x & 1) {
        mask >>= 1;
    }
    return x & 4 ? mask >> 4 : mask;
}

static HZD_INLINE void paint(const hzd_lcd240_t *lcd, uint16_t address, uint8_t mask,
                             hzd_colour_t colour)
{
    lcd->change(address, hzd_is_xor(colour) ? 0xFF : (uint8_t)~mask, hzd_is_on(colour) ? mask : 0);
}

void hzd_lcd240_pixel(const hzd_canvas_t *canvas, int16_t x, int16_t y, hzd_colour_t colour)
{
    if ((uint16_t)x < HZD_LCD240_WIDTH && (uint16_t)y < HZD_LCD240_HEIGHT) {
        paint(lcd_of(canvas), address_of(x, y), mask_of(x), colour);
    }
}

/* The dots of a path that share a byte are painted together. */
void hzd_lcd240_trace(const hzd_canvas_t *canvas, const hzd_trace_t *trace)
{
    const hzd_lcd240_t *lcd = lcd_of(canvas);
    const uint8_t heading = trace->heading;
    const bool steep = heading & HZD_HEADING_STEEP;
    const int8_t step_y = heading & HZD_HEADING_UP ? -HZD_LCD240_ROW_BYTES : HZD_LCD240_ROW_BYTES;
    uint16_t address = address_of(trace->x, trace->y);
    uint8_t dot = mask_of(trace->x);
    uint8_t dots = dot;
    uint8_t turns = 0;

    for (uint8_t step = 0; (uint8_t)(step + 1) != trace->pixels; step++) {
        int8_t move = 0;

        turns = step % 8 == 0 ? trace->turns[step / 8] : (uint8_t)(turns << 1);
        if (!steep || (turns & 0x80)) {
            dot = heading & HZD_HEADING_LEFT ? (uint8_t)(dot << 1) : dot >> 1;
            if (dot == 0) {
                dot = heading & HZD_HEADING_LEFT ? 0x01 : 0x80;
                move = heading & HZD_HEADING_LEFT ? -1 : 1;
            }
        }
        if (steep || (turns & 0x80)) {
            move = (int8_t)(move + step_y);
        }
        if (move != 0) {
            paint(lcd, address, dots, trace->colour);
            address = (uint16_t)((int16_t)address + move);
            dots = 0;
        }
        dots |= dot;
    }
    paint(lcd, address, dots, trace->colour);
}

static HZD_INLINE uint8_t piece_from(uint8_t at, uint8_t end)
{
    return (uint8_t)(end - at) < PIECE_BYTES ? (uint8_t)(end - at) : PIECE_BYTES;
}

/* Draws on `count` bytes of a row from `at`, which are in `piece`. False if none has changed. */
static HZD_NOINLINE bool mix_piece(const hzd_blit_t *blit, const uint8_t *bits, uint8_t at,
                                   uint8_t count)
{
    const hzd_mix_t mix = hzd_mix_of(blit->ink, blit->paper);
    uint8_t mask = at == 0 ? shape.first_mask : 0xFF;
    uint8_t changes = 0;

    for (uint8_t *byte = piece; count != 0; count--, at++, mask = 0xFF) {
        const uint8_t old = *byte;

        if (at == shape.last) {
            mask &= shape.last_mask;
        }
        *byte = hzd_mix(&mix, old, hzd_row_byte(&shape, bits, at), mask);
        changes |= (uint8_t)(old ^ *byte++);
    }
    return changes != 0;
}

/* For XOR and transparent colours, where every byte has to be read. */
static HZD_INLINE void mix_row(const hzd_lcd240_t *lcd, const hzd_blit_t *blit, uint16_t address,
                               const uint8_t *bits)
{
    for (uint8_t at = 0; at <= shape.last; at = (uint8_t)(at + PIECE_BYTES)) {
        const uint8_t count = piece_from(at, (uint8_t)(shape.last + 1));

        lcd->read((uint16_t)(address + at), piece, count);
        if (mix_piece(blit, bits, at, count)) {
            lcd->write((uint16_t)(address + at), piece, count, 0);
        }
    }
}

static HZD_NOINLINE void shift_piece(const uint8_t *bits, uint8_t at, uint8_t count)
{
    for (uint8_t *byte = piece; count != 0; count--) {
        *byte++ = hzd_row_byte(&shape, bits, at++);
    }
}

static HZD_INLINE void cover_edge(const hzd_lcd240_t *lcd, uint16_t address, const uint8_t *bits,
                                  uint8_t at, uint8_t mask, uint8_t flips)
{
    shift_piece(bits, at, 1);
    lcd->change((uint16_t)(address + at), (uint8_t)~mask, (piece[0] ^ flips) & mask);
}

/* For plain colours: a row becomes its bits XOR `flips`, and only a partial byte is read. */
static HZD_INLINE void cover_row(const hzd_lcd240_t *lcd, uint16_t address, const uint8_t *bits,
                                 uint8_t flips)
{
    const uint8_t end = (uint8_t)(shape.last + (shape.last_mask == 0xFF));
    uint8_t at = 0;

    if (shape.first_mask != 0xFF) {
        cover_edge(lcd, address, bits, at++, shape.first_mask, flips);
    }
    while (at < end) {
        const uint8_t *from = piece;
        uint8_t count = (uint8_t)(end - at);

        if (bits == NULL) {
            from = NULL;
        } else if (shape.factor == 1) {
            from = bits + at;
        } else {
            count = piece_from(at, end);
            shift_piece(bits, at, count);
        }
        lcd->write((uint16_t)(address + at), from, count, flips);
        at = (uint8_t)(at + count);
    }
    if (at == shape.last) {
        cover_edge(lcd, address, bits, at, shape.last_mask, flips);
    }
}

void hzd_lcd240_blit(const hzd_canvas_t *canvas, const hzd_blit_t *blit)
{
    const hzd_lcd240_t *lcd = lcd_of(canvas);
    const uint8_t *bits = blit->bits;
    uint16_t address = address_of(blit->box.left, blit->box.top);
    uint8_t rows = (uint8_t)(blit->box.bottom - blit->box.top + 1);

    hzd_row_shape(&shape, blit);
    if (shape.last == 0) {
        shape.first_mask &= shape.last_mask;
    }
    if (!hzd_is_xor(blit->ink ^ blit->paper) && hzd_is_on(blit->ink) == hzd_is_on(blit->paper)) {
        bits = NULL;
    }
    for (; rows != 0; rows--, address += HZD_LCD240_ROW_BYTES) {
        if (hzd_is_xor(blit->paper)) {
            mix_row(lcd, blit, address, bits);
        } else {
            cover_row(lcd, address, bits, hzd_is_on(blit->paper) ? 0xFF : 0);
        }
        if (bits != NULL) {
            bits += blit->stride;
        }
    }
}

void hzd_lcd240_read(const hzd_canvas_t *canvas, const hzd_box_t *box, uint8_t *bits,
                     uint8_t stride)
{
    const uint8_t count = (uint8_t)((uint8_t)(box->right - box->left) / 8 + 1);

    for (int16_t y = box->top; y <= box->bottom; y++, bits += stride) {
        lcd_of(canvas)->read(address_of(box->left, y), bits, count);
    }
}

void hzd_lcd240_reset(void)
{
    hzd_port_mono_drive(false);
    hzd_port_mono_claim(HZD_MONO_RS, true);
    hzd_port_mono_claim(HZD_MONO_CS1, true);
    hzd_port_mono_claim(HZD_MONO_RESET, false);
    hzd_port_delay_us(RESET_PULSE_US);
    hzd_port_mono_set(HZD_MONO_RESET, true);
    hzd_port_delay_us(RESET_RECOVERY_US);

    /* The data pins serve the LCD alone, so it stays selected. */
    hzd_port_mono_set(HZD_MONO_CS1, false);
}

/* Every data line is tried both ways. A floating port cannot give two different bytes back. */
static bool holds_data(const hzd_lcd240_t *lcd)
{
    piece[0] = 0x55;
    piece[1] = 0xAA;
    lcd->write(0, piece, 2, 0);
    lcd->read(0, piece, 2);
    return piece[0] == 0x55 && piece[1] == 0xAA;
}

bool hzd_lcd240_start(hzd_canvas_t *screen, const hzd_lcd240_t *lcd)
{
    hzd_mono_canvas_init(screen, &lcd->panel, HZD_LCD240_WIDTH, HZD_LCD240_HEIGHT);
    screen->page = HZD_LONG_ROWS_PAGE;
    if (!holds_data(lcd)) {
        return false;
    }
    hzd_fill_by_blit(screen, &screen->clip, HZD_OFF);
    return true;
}

#endif
