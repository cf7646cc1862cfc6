/* A menu on a 240x128 panel that notes every dot written to it. */
#ifndef HZD_MENU_TESTS_DESK_H
#define HZD_MENU_TESTS_DESK_H

#include "builder.h"
#include "instrument.h"
#include "rig.h"

enum {
    DESK_WIDTH = 240,
    DESK_HEIGHT = 128,
    EVERY_LINE = 0xFF
};

typedef struct {
    binary_t binary;
    hzd_menu_t menu;
    hzd_canvas_t canvas;
    bool dots[DESK_HEIGHT][DESK_WIDTH];

    /* Since the last call of press() or refresh(). Writing a dot twice in one fails the test. */
    bool written[DESK_HEIGHT][DESK_WIDTH];
    unsigned lines_written; /* A bit for each line of 16 dots: the title is bit 0. */
    unsigned reads;         /* Of the menu's memory. */
} desk_t;

extern desk_t desk;

/* Builds, opens and binds a menu, and gives it its defaults. */
void open_menu(void (*describe)(void));

/* Shows it in the top `height` rows. */
void show_menu(int16_t height);

/* Both, on the whole panel. */
void start_menu(void (*describe)(void));

/* Presses u(p), d(own), e(nter), b(ack), p(age), l(eft), r(ight). Gives the last key's event. */
hzd_menu_event_t press(const char *keys);
void refresh(void);

hzd_key_t key_of(char letter);

typedef enum {
    NORMAL,
    CURSOR,
    EDITING,
    DISABLED
} look_t;

/* As `value`: something that is not text, and is not compared. */
#define ICON "  "

/* A line of the panel, up to the scroll bar, is as the text functions would draw this. */
void assert_line(int line, look_t look, const char *label, const char *value);

/* The same for a classic page, with a run of columns inverse. */
void assert_classic_line(int line, const char *text, int column, int width);

void assert_event(hzd_menu_event_t event, hzd_menu_event_type_t type, unsigned id);

#endif
