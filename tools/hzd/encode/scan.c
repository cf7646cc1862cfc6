#include "encode/scan.h"

/* A line is a row if bytes run across, and a column if they run down. */
static bool runs_down(scan_t scan)
{
    return scan.order == SCAN_COLUMNS || scan.order == SCAN_PAGES;
}

static uint8_t pack(const glyph_t *glyph, scan_t scan, int line, int band)
{
    unsigned byte = 0;

    for (int bit = 0; bit < 8; bit++) {
        const int along = band * 8 + bit;

        if (runs_down(scan) ? glyph_has_ink(glyph, line, along)
                            : glyph_has_ink(glyph, along, line)) {
            byte |= scan.is_lsb_first ? 1U << bit : 0x80U >> bit;
        }
    }
    return (uint8_t)(scan.is_inverted ? ~byte : byte);
}

void scan_append(const glyph_t *glyph, scan_t scan, bytes_t *bitmaps)
{
    const int lines = runs_down(scan) ? glyph->width : glyph->height;
    const int bands = ((runs_down(scan) ? glyph->height : glyph->width) + 7) / 8;
    const bool goes_by_band = scan.order == SCAN_PAGES || scan.order == SCAN_STRIPS;
    uint8_t *bitmap = bytes_grow(bitmaps, (size_t)lines * (size_t)bands, 0);

    for (int line = 0; line < lines; line++) {
        for (int band = 0; band < bands; band++) {
            bitmap[goes_by_band ? band * lines + line : line * bands + band] =
                pack(glyph, scan, line, band);
        }
    }
}
