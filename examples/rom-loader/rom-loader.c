/* Takes a ROM image on UART0 by XMODEM and programs it. docs/rom-update.md tells how to send one.
 */
#include <hzd/config.h>
#include <hzd/hzd.h>
#include <hzd/yd2502.h>

#include "loader_font.h"
#include "uart.h"

enum {
    BAR_LEFT = 32,
    BAR_WIDTH = 256,
    BYTES_PER_PIXEL = HZD_CHIP_BYTES / BAR_WIDTH
};

static hzd_canvas_t screen;
static hzd_font_t font; /* In the MCU's flash, since the ROM's is being replaced. */
static hzd_programmer_t programmer;
static uint8_t buffer[HZD_XMODEM_BUFFER_BYTES];

static void show_line(int16_t y, const char *text, hzd_colour_t colour)
{
    const hzd_style_t style = {.font = &font, .colour = colour, .flags = HZD_ALIGN_CENTRE};

    hzd_text_box(&screen, &style, hzd_area(0, y, 320, 16), hzd_utf8(text));
}

static void show_progress(uint32_t bytes)
{
    const hzd_style_t style = {.font = &font, .colour = HZD_WHITE, .flags = HZD_ALIGN_RIGHT};
    const int16_t done = (int16_t)(bytes / BYTES_PER_PIXEL);

    if (bytes == 0) {
        hzd_fill_rect(&screen, hzd_area(BAR_LEFT, 112, BAR_WIDTH, 16), HZD_BLUE);
    } else {
        hzd_fill_rect(&screen, hzd_area(BAR_LEFT + done - 1, 112, done != 0, 16), HZD_GREEN);
    }
    hzd_number(&screen, &style, hzd_area(112, 136, 24, 16), (int32_t)(bytes / 1024), 0);
}

static void show_failure(hzd_status_t status)
{
    char text[32] = "失败，错误 ";

    hzd_format_number(text + sizeof "失败，错误 " - 1, status, 0);
    show_line(176, text, HZD_RED);
}

static hzd_status_t finish(uint32_t size)
{
    /* After a bare HZK16, the directory of an earlier image would describe the wrong font. */
    if (size != 0 && size <= HZD_ROM_DIRECTORY_ADDRESS) {
        const uint32_t erased = 0xFFFFFFFF;
        const hzd_status_t status =
            hzd_programmer_write(&programmer, HZD_ROM_DIRECTORY_ADDRESS, &erased, sizeof erased);

        if (status != HZD_OK) {
            return status;
        }
    }
    return hzd_programmer_flush(&programmer);
}

static hzd_status_t store(void *context, uint32_t offset, const uint8_t *bytes, uint16_t count)
{
    *(uint32_t *)context = offset + count;
    if (count == 0) {
        return finish(offset);
    }
    if (offset == 0) {
        show_line(80, "正在写入 Writing", HZD_YELLOW);
        show_line(176, "", HZD_BLACK);
        show_progress(0);
    }
    const hzd_status_t status = hzd_programmer_write(&programmer, offset, bytes, count);
    if (status == HZD_OK && offset % 1024 + count >= 1024) {
        show_progress(offset + count);
    }
    return status;
}

static hzd_status_t load(hzd_font_t *loaded)
{
    uint32_t size = 0;
    const hzd_xmodem_t link = {uart_get, uart_put, store, &size};

    show_line(80, "请用 XMODEM 发送 Send the image", HZD_WHITE);
    hzd_status_t status = hzd_xmodem_receive(&link, buffer);
    if (status == HZD_OK && size == 0) {
        status = HZD_ERROR_WRONG_FORMAT;
    }
    if (status == HZD_OK && size > HZD_ROM_DIRECTORY_ADDRESS) {
        show_line(80, "正在校验 Checking", HZD_YELLOW);
        status = hzd_rom_check();
    }
    return status == HZD_OK ? hzd_rom_font_open(loaded) : status;
}

int main(void)
{
    hzd_font_t loaded;

    uart_init();
    hzd_yd2502_init(&screen);
    loader_font_open(&font);
    show_line(32, "字库烧录 ROM loader", HZD_CYAN);
    hzd_text(&screen, &font, 144, 136, "/ 512 KB", HZD_WHITE, HZD_BLACK);
    show_progress(0);

    hzd_status_t status = hzd_programmer_open(&programmer, HZD_SRAM_FIRST_FREE);
    if (status != HZD_OK) {
        show_failure(status);
        return 1;
    }
    while ((status = load(&loaded)) != HZD_OK) {
        if (status != HZD_ERROR_NO_SENDER) {
            show_failure(status);
        }
    }
    show_line(80, "完成 Done", HZD_GREEN);
    hzd_text_gb2312(&screen, &loaded, 112, 176, "\xD6\xD0\xCE\xC4\xD7\xD6\xBF\xE2 ABC", HZD_WHITE,
                    HZD_BLACK);
    return 0;
}
