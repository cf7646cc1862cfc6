/* The firmware's side of the tests' menus, and a menu with one of everything. */
#ifndef HZD_MENU_TESTS_INSTRUMENT_H
#define HZD_MENU_TESTS_INSTRUMENT_H

#include <hzd/menu.h>

enum {
    ID_START = 1,
    ID_BEEP,
    ID_LEVEL,
    ID_TRIM,
    ID_BAUD,
    ID_OFFSET,
    ID_COUNT,
    ID_TOTAL,
    ID_STOP
};

typedef struct {
    bool beep;
    uint8_t level;
    int8_t trim;
    uint16_t baud;
    int16_t offset;
    uint32_t count;
    int32_t total;
} instrument_t;

extern instrument_t instrument;

/* Each variable goes by its own name, and "start" and "stop" are actions. */
void bind_instrument(hzd_menu_t *menu);

/* For build_menu(). version1.bin holds what this gave at version 1. */
void describe_everything(void);

#endif
