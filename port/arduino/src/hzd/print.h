/** @file Arduino's print() and println() on a canvas. For C++ only. */
#ifndef HZD_PRINT_H
#define HZD_PRINT_H

#include <hzd/cursor.h>

#include <Print.h>

/** A character is drawn once it is whole, however its bytes are divided among the calls. */
class hzd_print_t : public Print
{
  public:
    /**
     * Starts at (0, 0). The canvas and the style must outlive it, but need not be ready until the
     * first print. Changes to the style apply from the next character. Lines do not wrap.
     */
    hzd_print_t(hzd_canvas_t *canvas, const hzd_style_t *style, hzd_encoding_t encoding = HZD_UTF8)
    {
        hzd_cursor_init(&cursor, canvas, style, 0, 0, encoding);
    }

    /** Places the next character's top left, and drops a cut-off one. Lines start at this x. */
    void setCursor(int16_t x, int16_t y)
    {
        hzd_cursor_init(&cursor, cursor.canvas, cursor.style, x, y,
                        static_cast<hzd_encoding_t>(cursor.encoding));
    }

    /** The left edge of the next character. */
    int16_t getCursorX() const
    {
        return cursor.x;
    }

    /** The top of the next character's line. */
    int16_t getCursorY() const
    {
        return cursor.y;
    }

    /** Takes one byte. It cannot fail: what is off the canvas is clipped. */
    size_t write(uint8_t byte) override
    {
        hzd_cursor_put(&cursor, static_cast<char>(byte));
        return 1;
    }

    using Print::write;

  private:
    hzd_cursor_t cursor;
};

/** An F() string, for hzd_text_at(), hzd_text_box() and the other calls that take a string. */
inline hzd_string_t hzd_utf8(const __FlashStringHelper *text)
{
    return hzd_string(hzd_in_flash(text), HZD_UTF8);
}

#endif
