/* The glyphs of the font at address 0 of the ROM. A font that failed to open has no zones. */
#include "font/hzk16.h"

#include "font/glyph.h"
#include "rom/paragraph.h"

#define NO_GLYPH 0xFFFFU

static HZD_NOINLINE uint16_t symbol_paragraph(const hzd_font_t *font, uint8_t zone,
                                              uint8_t position)
{
    const uint16_t paragraph = hzd_hzk16_paragraph(zone, position);
    bool present;

    if (zone >= HZD_GB2312_FIRST_USER_ZONE && font->as.rom.user_cells != 0) {
        present = hzd_paragraph_byte(
                      font->as.rom.user_cells,
                      (uint16_t)(paragraph - hzd_hzk16_paragraph(HZD_GB2312_FIRST_USER_ZONE, 1)) /
                          2) != 0;
    } else {
        present = hzd_gb2312_has_symbol(zone, position);
    }
    return present ? paragraph : NO_GLYPH;
}

/* Font files hold other glyphs, or none, in the unassigned cells, so those must never be drawn. */
static HZD_INLINE uint16_t wide_paragraph(const hzd_font_t *font, hzd_code_t code, uint8_t encoding)
{
    if (encoding == HZD_UTF8) {
        code = font->to_gb2312 != NULL ? font->to_gb2312(font, code) : 0;
    }
    const uint8_t zone = (uint8_t)((code >> 8) - HZD_GB2312_BIAS);
    const uint8_t position = (uint8_t)(code - HZD_GB2312_BIAS);

    if ((uint8_t)(zone - 1) >= font->as.rom.zones ||
        (uint8_t)(position - 1) >= hzd_gb2312_last_position(zone)) {
        return NO_GLYPH;
    }
    return zone < HZD_GB2312_FIRST_HANZI_ZONE ? symbol_paragraph(font, zone, position)
                                              : hzd_hzk16_paragraph(zone, position);
}

/* With no ASCII table, zone 3 stands in. It has ￥ and ￣ where $ and ~ should be. */
static uint16_t ascii_paragraph(const hzd_font_t *font, uint8_t ascii)
{
    if (ascii < ' ' || ascii > '~' || font->as.rom.zones == 0) {
        return NO_GLYPH;
    }
    if (font->as.rom.ascii != 0) {
        return (uint16_t)(font->as.rom.ascii + (uint8_t)(ascii - ' '));
    }
    if (ascii == ' ' || ascii == '$' || ascii == '~') {
        return hzd_hzk16_paragraph(1, ascii == ' ' ? 1 : ascii == '$' ? 71 : 11);
    }
    return hzd_hzk16_paragraph(3, (uint8_t)(ascii - ' '));
}

/* One pixel for each two, lit if either is. */
static HZD_INLINE uint8_t halved(uint8_t bits)
{
    bits = (uint8_t)((bits | bits >> 1) & 0x55);
    bits = (uint8_t)((bits | bits >> 1) & 0x33);
    return (uint8_t)((bits | bits >> 2) & 0x0F);
}

static HZD_INLINE uint8_t read_squeezed_row(hzd_window_t *place)
{
    const uint8_t left = halved(hzd_port_read_next(place));

    return (uint8_t)(left << 4 | halved(hzd_port_read_next(place)));
}

/* Reads the HZK16's first page as if its glyphs were 8 wide. */
static void read_squeezed(hzd_address_t address, void *buffer, uint16_t count)
{
    hzd_window_t place = hzd_port_window((uint16_t)(hzd_open_paragraph(0) + address * 2));

    for (uint8_t *to = buffer; count != 0; count--) {
        *to++ = read_squeezed_row(&place);
    }
    hzd_port_release(HZD_CHIP_ROM);
}

bool hzd_hzk16_find(const hzd_font_t *font, hzd_code_t code, uint8_t encoding, hzd_glyph_t *glyph)
{
    const bool wide = code >= HZD_CODE_FIRST_WIDE;
    const uint16_t paragraph =
        wide ? wide_paragraph(font, code, encoding) : ascii_paragraph(font, (uint8_t)code);

    glyph->layout = HZD_LAYOUT_ROWS;
    glyph->width = wide ? 16 : 8;
    if (wide || font->as.rom.ascii != 0) {
        glyph->bitmap = hzd_in_rom((uint32_t)paragraph * HZD_PARAGRAPH_BYTES);
    } else {
        glyph->bitmap = hzd_in(read_squeezed, (uint16_t)(paragraph * (HZD_PARAGRAPH_BYTES / 2)));
    }
    return paragraph != NO_GLYPH;
}

static HZD_NOINLINE bool fetch_ascii(const hzd_font_t *font, uint8_t ascii, uint8_t *column)
{
    const uint16_t paragraph = ascii_paragraph(font, ascii);
    const bool squeeze = font->as.rom.ascii == 0;

    if (paragraph == NO_GLYPH) {
        return false;
    }
    hzd_window_t place = hzd_port_window(hzd_open_paragraph(paragraph));
    for (uint8_t rows = HZD_STRIP_ROWS; rows != 0; rows--, column += HZD_STRIP_STRIDE) {
        *column = squeeze ? read_squeezed_row(&place) : hzd_port_read_next(&place);
    }
    hzd_port_release(HZD_CHIP_ROM);
    return true;
}

static HZD_INLINE void copy_row(hzd_window_t *place, uint8_t *row)
{
    row[0] = hzd_port_read_next(place);
    row[1] = hzd_port_read_next(place);
}

static HZD_INLINE void copy_4_rows(hzd_window_t *place, uint8_t *row)
{
    copy_row(place, row);
    copy_row(place, row + HZD_STRIP_STRIDE);
    copy_row(place, row + 2 * HZD_STRIP_STRIDE);
    copy_row(place, row + 3 * HZD_STRIP_STRIDE);
}

static HZD_INLINE bool fetch_wide(const hzd_font_t *font, hzd_code_t code, uint8_t encoding,
                                  uint8_t *column)
{
    const uint16_t paragraph = wide_paragraph(font, code, encoding);

    if (paragraph == NO_GLYPH) {
        return false;
    }
    /* Unrolled, a byte is one load and one store. */
    hzd_window_t place = hzd_port_window(hzd_open_paragraph(paragraph));
    copy_4_rows(&place, column);
    copy_4_rows(&place, column + 4 * HZD_STRIP_STRIDE);
    copy_4_rows(&place, column + 8 * HZD_STRIP_STRIDE);
    copy_4_rows(&place, column + 12 * HZD_STRIP_STRIDE);
    hzd_port_release(HZD_CHIP_ROM);
    return true;
}

bool hzd_hzk16_fetch(const hzd_font_t *font, hzd_code_t code, uint8_t encoding, uint8_t *column)
{
    if (code < HZD_CODE_FIRST_WIDE) {
        return fetch_ascii(font, (uint8_t)code, column);
    }
    return fetch_wide(font, code, encoding, column);
}

#if HZD_HAS_LONG_ROWS

/*
 * A place is an offset in the window, with the page in its spare low bits. The top bit marks all
 * but wide glyphs. These start on even paragraphs, which leaves a bit for their right half. So do
 * the narrow ones of page 0, which are to be squeezed, and there that bit marks a placeholder.
 */
#define PARAGRAPHS_IN_PAGE 0x0800U
#define PLACE_PAGE         0x000FU
#define PLACE_OFFSET       0x7FF0U
#define PLACE_ODD          0x0010U
#define PLACE_NOT_WIDE     0x8000U
#define PLACEHOLDER_NARROW (PLACE_NOT_WIDE | PLACE_ODD)
#define PLACEHOLDER_LEFT   (PLACEHOLDER_NARROW | 0x0020U)
#define PLACEHOLDER_RIGHT  (PLACEHOLDER_NARROW | 0x0040U)

static HZD_INLINE hzd_place_t place_of(uint16_t paragraph)
{
    return (hzd_place_t)((paragraph * HZD_PARAGRAPH_BYTES & PLACE_OFFSET) |
                         (paragraph / PARAGRAPHS_IN_PAGE & PLACE_PAGE));
}

bool hzd_hzk16_place(const hzd_font_t *font, hzd_code_t code, uint8_t encoding, hzd_place_t *place)
{
    uint16_t paragraph;

    if (code < HZD_CODE_FIRST_WIDE) {
        paragraph = ascii_paragraph(font, (uint8_t)code);
        place[0] =
            paragraph == NO_GLYPH ? PLACEHOLDER_NARROW : place_of(paragraph) | PLACE_NOT_WIDE;
    } else {
        paragraph = wide_paragraph(font, code, encoding);
        place[0] = paragraph == NO_GLYPH ? PLACEHOLDER_LEFT : place_of(paragraph);
        place[1] = paragraph == NO_GLYPH ? PLACEHOLDER_RIGHT : place[0] | PLACE_ODD;
    }
    return paragraph != NO_GLYPH;
}

static HZD_INLINE uint8_t read_in_page(uint8_t page, uint16_t offset)
{
    hzd_port_set_page(HZD_CHIP_ROM, page);
    hzd_port_select(HZD_CHIP_ROM);
    const uint8_t byte = hzd_port_read(offset);
    hzd_port_release(HZD_CHIP_ROM);
    return byte;
}

static HZD_NOINLINE uint8_t odd_byte(hzd_place_t place, uint8_t row)
{
    if (place & PLACE_PAGE) {
        return read_in_page(place & PLACE_PAGE, (place & PLACE_OFFSET) | row);
    }
    if (place & PLACE_ODD) {
        return hzd_placeholder_byte(row, place == PLACEHOLDER_RIGHT,
                                    place == PLACEHOLDER_NARROW ? 1 : 2);
    }
    hzd_window_t from = hzd_port_window((place & PLACE_OFFSET) | (uint8_t)(2 * row));

    hzd_open_paragraph(0);
    const uint8_t byte = read_squeezed_row(&from);
    hzd_port_release(HZD_CHIP_ROM);
    return byte;
}

uint8_t hzd_hzk16_byte(hzd_place_t place, uint8_t row)
{
    if (place & PLACE_NOT_WIDE) {
        return odd_byte(place, row);
    }
    uint8_t low = (uint8_t)((place & (PLACE_OFFSET & ~PLACE_ODD)) | (uint8_t)(2 * row));

    if (place & PLACE_ODD) {
        low |= 1;
    }
    return read_in_page(place & PLACE_PAGE, (place & 0xFF00U) | low);
}

#endif
