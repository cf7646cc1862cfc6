/* Every released function keeps its type, and every released constant its value. */
#include <hzd/config.h>
#include <hzd/hzd.h>
#include <hzd/stream.h>
#include <hzd/yd2502.h>

#define CALL(name, result, ...)                                                                    \
    typedef char                                                                                   \
        type_of_##name[__builtin_types_compatible_p(__typeof__(name), result(__VA_ARGS__)) ? 1     \
                                                                                           : -1]
#define VALUE(name, value) typedef char value_of_##name[(name) == (value) ? 1 : -1]

CALL(hzd_copy_area, void, hzd_canvas_t *, hzd_rect_t, int16_t, int16_t);
CALL(hzd_scroll, void, hzd_canvas_t *, hzd_rect_t, int16_t, int16_t, hzd_colour_t);
CALL(hzd_save_area, hzd_status_t, const hzd_canvas_t *, hzd_rect_t, uint32_t, hzd_saved_area_t *);
CALL(hzd_restore_area, void, hzd_canvas_t *, const hzd_saved_area_t *);
CALL(hzd_offscreen_init, hzd_status_t, hzd_canvas_t *, const hzd_canvas_t *, uint8_t);
CALL(hzd_offscreen_show, void, hzd_canvas_t *, const hzd_canvas_t *);
CALL(hzd_set_clip, void, hzd_canvas_t *, hzd_rect_t);
CALL(hzd_reset_clip, void, hzd_canvas_t *);
CALL(hzd_get_clip, hzd_rect_t, const hzd_canvas_t *);
CALL(hzd_set_origin, void, hzd_canvas_t *, int16_t, int16_t);
CALL(hzd_get_origin, hzd_point_t, const hzd_canvas_t *);
CALL(hzd_cursor_init, void, hzd_cursor_t *, hzd_canvas_t *, const hzd_style_t *, int16_t, int16_t,
     hzd_encoding_t);
CALL(hzd_cursor_put, void, hzd_cursor_t *, char);
CALL(hzd_flash_reader, void, hzd_address_t, void *, uint16_t);
CALL(hzd_eeprom_reader, void, hzd_address_t, void *, uint16_t);
CALL(hzd_rom_reader, void, hzd_address_t, void *, uint16_t);
CALL(hzd_sram_reader, void, hzd_address_t, void *, uint16_t);
CALL(hzd_in, hzd_data_t, hzd_reader_t, hzd_address_t);
CALL(hzd_in_ram, hzd_data_t, const void *);
CALL(hzd_in_flash, hzd_data_t, const void *);
CALL(hzd_in_eeprom, hzd_data_t, hzd_address_t);
CALL(hzd_in_rom, hzd_data_t, uint32_t);
CALL(hzd_in_sram, hzd_data_t, uint32_t);
CALL(hzd_data_read, void, const hzd_data_t *, uint32_t, void *, uint16_t);
CALL(hzd_pixel, void, hzd_canvas_t *, int16_t, int16_t, hzd_colour_t);
CALL(hzd_get_pixel, hzd_colour_t, const hzd_canvas_t *, int16_t, int16_t);
CALL(hzd_clear, void, hzd_canvas_t *, hzd_colour_t);
CALL(hzd_rect, void, hzd_canvas_t *, hzd_rect_t, hzd_colour_t);
CALL(hzd_fill_rect, void, hzd_canvas_t *, hzd_rect_t, hzd_colour_t);
CALL(hzd_round_rect, void, hzd_canvas_t *, hzd_rect_t, int16_t, hzd_colour_t);
CALL(hzd_fill_round_rect, void, hzd_canvas_t *, hzd_rect_t, int16_t, hzd_colour_t);
CALL(hzd_line, void, hzd_canvas_t *, int16_t, int16_t, int16_t, int16_t, hzd_colour_t);
CALL(hzd_dashed_line, void, hzd_canvas_t *, int16_t, int16_t, int16_t, int16_t, uint8_t, uint8_t,
     hzd_colour_t);
CALL(hzd_thick_line, void, hzd_canvas_t *, int16_t, int16_t, int16_t, int16_t, uint8_t,
     hzd_colour_t);
CALL(hzd_polyline, void, hzd_canvas_t *, const hzd_point_t *, uint16_t, hzd_colour_t);
CALL(hzd_polygon, void, hzd_canvas_t *, const hzd_point_t *, uint16_t, hzd_colour_t);
CALL(hzd_triangle, void, hzd_canvas_t *, int16_t, int16_t, int16_t, int16_t, int16_t, int16_t,
     hzd_colour_t);
CALL(hzd_fill_triangle, void, hzd_canvas_t *, int16_t, int16_t, int16_t, int16_t, int16_t, int16_t,
     hzd_colour_t);
CALL(hzd_circle, void, hzd_canvas_t *, int16_t, int16_t, int16_t, hzd_colour_t);
CALL(hzd_fill_circle, void, hzd_canvas_t *, int16_t, int16_t, int16_t, hzd_colour_t);
CALL(hzd_ellipse, void, hzd_canvas_t *, int16_t, int16_t, int16_t, int16_t, hzd_colour_t);
CALL(hzd_fill_ellipse, void, hzd_canvas_t *, int16_t, int16_t, int16_t, int16_t, hzd_colour_t);
CALL(hzd_arc, void, hzd_canvas_t *, int16_t, int16_t, int16_t, int16_t, int16_t, hzd_colour_t);
CALL(hzd_rom_font_open, hzd_status_t, hzd_font_t *);
CALL(hzd_rom_font_open_named, hzd_status_t, hzd_font_t *, const char *);
CALL(hzd_font_open, hzd_status_t, hzd_font_t *, hzd_data_t);
CALL(hzd_font_use_flash_map, void, hzd_font_t *);
CALL(hzd_font_set_fallback, void, hzd_font_t *, const hzd_font_t *);
CALL(hzd_image_open, hzd_status_t, hzd_image_t *, hzd_data_t);
CALL(hzd_bitmap, void, hzd_canvas_t *, int16_t, int16_t, const hzd_image_t *, hzd_colour_t,
     hzd_colour_t);
CALL(hzd_image, void, hzd_canvas_t *, int16_t, int16_t, const hzd_image_t *);
CALL(hzd_memory_init, void, void);
CALL(hzd_rom_read, hzd_status_t, uint32_t, void *, uint16_t);
CALL(hzd_sram_read, hzd_status_t, uint32_t, void *, uint16_t);
CALL(hzd_sram_write, hzd_status_t, uint32_t, const void *, uint16_t);
CALL(hzd_sram_test, hzd_status_t, uint8_t *);
CALL(hzd_format_number, char *, char *, int32_t, uint8_t);
CALL(hzd_number, void, hzd_canvas_t *, const hzd_style_t *, hzd_rect_t, int32_t, uint8_t);
CALL(hzd_programmer_open, hzd_status_t, hzd_programmer_t *, uint32_t);
CALL(hzd_programmer_write, hzd_status_t, hzd_programmer_t *, uint32_t, const void *, uint16_t);
CALL(hzd_programmer_flush, hzd_status_t, hzd_programmer_t *);
CALL(hzd_rom_find, hzd_status_t, hzd_asset_t *, const char *);
CALL(hzd_asset_check, hzd_status_t, const hzd_asset_t *);
CALL(hzd_rom_check, hzd_status_t, void);
CALL(hzd_text, void, hzd_canvas_t *, const hzd_font_t *, int16_t, int16_t, const char *,
     hzd_colour_t, hzd_colour_t);
CALL(hzd_text_gb2312, void, hzd_canvas_t *, const hzd_font_t *, int16_t, int16_t, const char *,
     hzd_colour_t, hzd_colour_t);
CALL(hzd_string, hzd_string_t, hzd_data_t, hzd_encoding_t);
CALL(hzd_utf8, hzd_string_t, const char *);
CALL(hzd_gb2312, hzd_string_t, const char *);
CALL(hzd_text_at, void, hzd_canvas_t *, const hzd_style_t *, int16_t, int16_t, hzd_string_t);
CALL(hzd_text_box, void, hzd_canvas_t *, const hzd_style_t *, hzd_rect_t, hzd_string_t);
CALL(hzd_text_width, int16_t, const hzd_style_t *, hzd_string_t);
CALL(hzd_text_height, int16_t, const hzd_style_t *, int16_t, hzd_string_t);
CALL(hzd_area, hzd_rect_t, int16_t, int16_t, int16_t, int16_t);
CALL(hzd_xmodem_receive, hzd_status_t, const hzd_xmodem_t *, uint8_t *);
CALL(hzd_yd2502_init, void, hzd_canvas_t *);
CALL(hzd_yd2502_display, void, bool);
CALL(hzd_yd2502_repaint, void, void);
CALL(hzd_stream_init, FILE *, FILE *, hzd_cursor_t *);

VALUE(HZD_UTF8, 0);
VALUE(HZD_GB2312, 1);
VALUE(HZD_FONT_CHAIN_LIMIT, 8);
VALUE(HZD_MOST_DECIMALS, 9);
VALUE(HZD_NUMBER_BYTES, 13);
VALUE(HZD_PROGRAMMER_SRAM_BYTES, 4096);
VALUE(HZD_ASSET_RAW, 0);
VALUE(HZD_ASSET_FONT, 1);
VALUE(HZD_ASSET_IMAGE, 2);
VALUE(HZD_ASSET_UTF8, 3);
VALUE(HZD_ASSET_GB2312, 4);
VALUE(HZD_ASSET_TABLE, 5);
VALUE(HZD_ALIGN_CENTRE, 1);
VALUE(HZD_ALIGN_RIGHT, 2);
VALUE(HZD_BOLD, 4);
VALUE(HZD_UNDERLINE, 8);
VALUE(HZD_WRAP, 16);
VALUE(HZD_ELLIPSIS, 32);
VALUE(HZD_BLACK, 0);
VALUE(HZD_BLUE, 1);
VALUE(HZD_GREEN, 2);
VALUE(HZD_CYAN, 3);
VALUE(HZD_RED, 4);
VALUE(HZD_MAGENTA, 5);
VALUE(HZD_YELLOW, 6);
VALUE(HZD_WHITE, 7);
VALUE(HZD_TRANSPARENT, 8);
VALUE(HZD_INVERT, 15);
VALUE(HZD_OK, 0);
VALUE(HZD_ERROR_RANGE, 1);
VALUE(HZD_ERROR_ROM_ABSENT, 2);
VALUE(HZD_ERROR_ROM_BLANK, 3);
VALUE(HZD_ERROR_ROM_NOT_HZK16, 4);
VALUE(HZD_ERROR_NO_DIRECTORY, 5);
VALUE(HZD_ERROR_DIRECTORY_DAMAGED, 6);
VALUE(HZD_ERROR_NEWER_VERSION, 7);
VALUE(HZD_ERROR_NOT_FOUND, 8);
VALUE(HZD_ERROR_WRONG_FORMAT, 9);
VALUE(HZD_ERROR_SRAM_DATA_LINE, 10);
VALUE(HZD_ERROR_SRAM_ADDRESS_LINE, 11);
VALUE(HZD_ERROR_SRAM_PAGE_LINE, 12);
VALUE(HZD_ERROR_CRC, 13);
VALUE(HZD_ERROR_ROM_UNKNOWN_CHIP, 14);
VALUE(HZD_ERROR_ROM_LOCKED, 15);
VALUE(HZD_ERROR_ROM_BUSY, 16);
VALUE(HZD_ERROR_ROM_VERIFY, 17);
VALUE(HZD_ERROR_NO_SENDER, 18);
VALUE(HZD_ERROR_CANCELLED, 19);
VALUE(HZD_ERROR_TRANSFER, 20);
VALUE(HZD_ERROR_SRAM_CELL, 21);
VALUE(HZD_XMODEM_BUFFER_BYTES, 1024);
VALUE(HZD_NO_BYTE, -1);
VALUE(HZD_YD2502_WIDTH, 320);
VALUE(HZD_YD2502_HEIGHT, 240);
VALUE(HZD_CHIP_BYTES, 0x80000);
VALUE(HZD_PAGE_BYTES, 0x8000);
VALUE(HZD_SRAM_FIRST_FREE, 0x8000);
VALUE(HZD_ID_AT29C040A, 0x1FA4);
VALUE(HZD_ID_SST39SF040, 0xBFB7);
VALUE(HZD_ROM_DIRECTORY_ADDRESS, 0x42000);
VALUE(HZD_PORTABLE_LOOPS, 0);
VALUE(HZD_YD2502_AUTO_INCREMENT, 0);
