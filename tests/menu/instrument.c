#include "instrument.h"

#include "builder.h"

instrument_t instrument;

static const hzd_menu_binding_t bindings[] = {
    HZD_BIND_ACTION(ID_START, "start"),
    HZD_BIND_BOOL(ID_BEEP, "beep", instrument.beep),
    HZD_BIND_U8(ID_LEVEL, "level", instrument.level),
    HZD_BIND_I8(ID_TRIM, "trim", instrument.trim),
    HZD_BIND_U16(ID_BAUD, "baud", instrument.baud),
    HZD_BIND_I16(ID_OFFSET, "offset", instrument.offset),
    HZD_BIND_U32(ID_COUNT, "count", instrument.count),
    HZD_BIND_I32(ID_TOTAL, "total", instrument.total),
    HZD_BIND_ACTION(ID_STOP, "stop"),
};

void bind_instrument(hzd_menu_t *menu)
{
    hzd_menu_bind(menu, hzd_in_ram(bindings), sizeof bindings / sizeof *bindings);
}

void describe_everything(void)
{
    add_list("主菜单", NO_PAGE);
    add_action("开始", "start");
    add_value(NUMBER, "零点", "offset", (value_t){-15, -500, 500, 5, " kPa", 1, {{0}}});
    add_value(
        CHOICE, "波特率", "baud",
        (value_t){9600, 1200, 19200, 0, NULL, 0, {{"慢", 1200}, {"中", 9600}, {"快", 19200}}});
    add_value(SWITCH, "蜂鸣器", "beep", (value_t){.initial = 1, .most = 1});
    add_value(LIVE, "累计", "total", (value_t){.most = 99999, .unit = "L"});
    add_action("打印", "print");
    add_link("帮助", 1);
    add_link("旧菜单", 2);
    add_label("V1.0");
    add_help("帮助", "按确认键修改，按返回键放弃。Press enter to edit.\n\n1\n2\n3\n4\n5\n6", 0);
    add_classic("旧菜单\n\n　开始　打印　下页\n\n\n\n\n　停止", 0, 3);
    add_option(2, 2, 4, "start", 0);
    add_option(2, 8, 4, "print", 0);
    add_option(2, 14, 4, NULL, 3);
    add_option(7, 2, 4, "stop", 0);
    add_classic("第二页\n\n\n\n\n\n\n完", 2, 2);
}
