/* The workloads of docs/performance.md. Each runs between writes of its number and of 0 to OCDR. */
#include <hzd/hzd.h>
#include <hzd/yd2502.h>

#include <avr/interrupt.h>
#include <avr/io.h>

enum {
    TEXT_ROWS = 15,
    MOST_COLUMNS = 20,
    FIRST_HANZI = 0xB0A1
};

static hzd_canvas_t screen;
static hzd_font_t font;
static char rows[TEXT_ROWS][MOST_COLUMNS * 3 + 1];

/* The 300 hanzi from B0A1, as this file's own UTF-8. */
static const char hanzi_utf8[] HZD_FLASH = "啊阿埃挨哎唉哀皑癌蔼矮艾碍爱隘鞍氨安俺按"
                                           "暗岸胺案肮昂盎凹敖熬翱袄傲奥懊澳芭捌扒叭"
                                           "吧笆八疤巴拔跋靶把耙坝霸罢爸白柏百摆佰败"
                                           "拜稗斑班搬扳般颁板版扮拌伴瓣半办绊邦帮梆"
                                           "榜膀绑棒磅蚌镑傍谤苞胞包褒剥薄雹保堡饱宝"
                                           "抱报暴豹鲍爆杯碑悲卑北辈背贝钡倍狈备惫焙"
                                           "被奔苯本笨崩绷甭泵蹦迸逼鼻比鄙笔彼碧蓖蔽"
                                           "毕毙毖币庇痹闭敝弊必辟壁臂避陛鞭边编贬扁"
                                           "便变卞辨辩辫遍标彪膘表鳖憋别瘪彬斌濒滨宾"
                                           "摈兵冰柄丙秉饼炳病并玻菠播拨钵波博勃搏铂"
                                           "箔伯帛舶脖膊渤泊驳捕卜哺补埠不布步簿部怖"
                                           "擦猜裁材才财睬踩采彩菜蔡餐参蚕残惭惨灿苍"
                                           "舱仓沧藏操糙槽曹草厕策侧册测层蹭插叉茬茶"
                                           "查碴搽察岔差诧拆柴豺搀掺蝉馋谗缠铲产阐颤"
                                           "昌猖场尝常长偿肠厂敞畅唱倡超抄钞朝嘲潮巢";

static void measure(uint8_t number, void (*workload)(void))
{
    OCDR = number;
    workload();
    OCDR = 0;
}

static inline hzd_colour_t next_colour(hzd_colour_t colour)
{
    return colour == HZD_WHITE ? HZD_BLUE : (hzd_colour_t)(colour + 1);
}

static inline int16_t step(int16_t value, int16_t by, int16_t modulus)
{
    return (int16_t)(value >= modulus - by ? value - (modulus - by) : value + by);
}

static void clear(void)
{
    hzd_clear(&screen, HZD_BLUE);
}

static void rectangles(void)
{
    hzd_rect_t area = {0, 0, 60, 40};
    hzd_colour_t colour = HZD_BLUE;

    for (uint8_t i = 0; i < 100; i++) {
        hzd_fill_rect(&screen, area, colour);
        area.x = step(area.x, 37, 260);
        area.y = step(area.y, 53, 200);
        colour = next_colour(colour);
    }
}

static void pixels(void)
{
    int16_t x = 0;
    int16_t y = 0;
    hzd_colour_t colour = HZD_BLUE;

    for (uint16_t i = 0; i < 1000; i++) {
        hzd_pixel(&screen, x, y, colour);
        x = step(x, 37, 320);
        y = step(y, 53, 239);
        colour = next_colour(colour);
    }
}

static void lines(void)
{
    for (int16_t x = 0, y = 0; x < 320; x += 10, y += 7) {
        hzd_line(&screen, x, 0, 319 - x, 239, HZD_WHITE);
        hzd_line(&screen, 0, y, 319, 239 - y, HZD_WHITE);
    }
}

static void circles(void)
{
    for (int16_t radius = 5; radius <= 115; radius += 5) {
        hzd_circle(&screen, 160, 120, radius, HZD_GREEN);
    }
}

static void discs(void)
{
    hzd_colour_t colour = HZD_BLUE;

    for (int16_t i = 0; i < 20; i++) {
        hzd_fill_circle(&screen, 30 + 13 * i, 30 + 9 * i, 30, colour);
        colour = next_colour(colour);
    }
}

static void opaque_text(void)
{
    for (int16_t row = 0; row < TEXT_ROWS; row++) {
        hzd_text_gb2312(&screen, &font, 0, 16 * row, rows[row], HZD_YELLOW, HZD_BLUE);
    }
}

static void transparent_text(void)
{
    for (int16_t row = 0; row < TEXT_ROWS; row++) {
        hzd_text_gb2312(&screen, &font, 3, 16 * row, rows[row], HZD_WHITE, HZD_TRANSPARENT);
    }
}

static void utf8_text(void)
{
    for (int16_t row = 0; row < TEXT_ROWS; row++) {
        hzd_text(&screen, &font, 0, 16 * row, rows[row], HZD_YELLOW, HZD_BLUE);
    }
}

static void scroll(void)
{
    hzd_scroll(&screen, hzd_area(0, 0, 320, 240), 0, -16, HZD_BLUE);
}

static void make_gb2312_rows(uint8_t columns)
{
    uint16_t code = FIRST_HANZI;

    for (uint8_t row = 0; row < TEXT_ROWS; row++) {
        char *to = rows[row];

        for (uint8_t column = 0; column < columns; column++) {
            *to++ = (char)(code >> 8);
            *to++ = (char)code;
            code = (uint8_t)code == 0xFE ? (code & 0xFF00) + 0x1A1 : code + 1;
        }
        *to = '\0';
    }
}

static void make_utf8_rows(void)
{
    const hzd_data_t hanzi = HZD_IN_FLASH(hanzi_utf8);

    for (uint8_t row = 0; row < TEXT_ROWS; row++) {
        hzd_data_read(&hanzi, row * (MOST_COLUMNS * 3U), rows[row], MOST_COLUMNS * 3);
    }
}

static void measure_on(hzd_colour_t background, uint8_t number, void (*workload)(void))
{
    hzd_clear(&screen, background);
    measure(number, workload);
}

int main(void)
{
    hzd_asset_t map;

    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    /* No interrupt is enabled. This lets the simulator report how long they are held off. */
    sei();

    measure(1, clear);
    measure_on(HZD_BLACK, 2, rectangles);
    measure_on(HZD_BLACK, 3, pixels);
    measure_on(HZD_BLACK, 4, lines);
    measure_on(HZD_BLACK, 5, circles);
    measure_on(HZD_BLACK, 6, discs);
    make_gb2312_rows(20);
    measure_on(HZD_BLACK, 7, opaque_text);
    measure(8, opaque_text);
    make_gb2312_rows(19);
    measure_on(HZD_BLUE, 9, transparent_text);
    if (hzd_rom_find(&map, "hzd.unicode") == HZD_OK) {
        make_utf8_rows();
        measure_on(HZD_BLACK, 10, utf8_text);
    } else {
        make_gb2312_rows(20);
        opaque_text();
    }
    measure(11, scroll);
    return 0;
}
