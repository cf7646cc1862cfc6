#include <hzd/widget.h>

const hzd_theme_t hzd_colour_theme = {
    .normal = {HZD_WHITE, HZD_BLACK},
    .accent = {HZD_CYAN, HZD_BLACK},
    .good = {HZD_GREEN, HZD_BLACK},
    .warning = {HZD_YELLOW, HZD_BLACK},
    .alarm = {HZD_WHITE, HZD_RED},
    .title = {HZD_WHITE, HZD_BLUE},
    .button = {HZD_WHITE, HZD_BLUE},
    .focus = {HZD_BLACK, HZD_YELLOW},
    .disabled = {HZD_BLUE, HZD_BLACK},
    .frame = HZD_BLUE,
};

const hzd_theme_t hzd_monochrome_theme = {
    .normal = {HZD_ON, HZD_OFF},
    .accent = {HZD_ON, HZD_OFF},
    .good = {HZD_ON, HZD_OFF},
    .warning = {HZD_ON, HZD_OFF},
    .alarm = {HZD_OFF, HZD_ON},
    .title = {HZD_OFF, HZD_ON},
    .button = {HZD_ON, HZD_OFF},
    .focus = {HZD_OFF, HZD_ON},
    .disabled = {HZD_ON, HZD_OFF},
    .frame = HZD_ON,
};
