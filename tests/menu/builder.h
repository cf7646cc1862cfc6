/* Writes menus as docs/formats.md describes them, sharing no code or constant with the engine. */
#ifndef HZD_MENU_TESTS_BUILDER_H
#define HZD_MENU_TESTS_BUILDER_H

#include <stddef.h>
#include <stdint.h>

enum {
    NO_PAGE = 0xFFFF,
    PLAIN = 0,
    LINK = 1,
    ACTION = 2,
    SWITCH = 3,
    CHOICE = 4,
    NUMBER = 5,
    LIVE = 6
};

typedef struct {
    int32_t initial, least, most, step;
    const char *unit;
    uint8_t decimals;
    struct {
        const char *label; /* NULL after the last. */
        int32_t number;
    } choices[4];
} value_t;

typedef struct {
    uint8_t bytes[0xFFFF];
    size_t size;
} binary_t;

/* `describe` makes the calls below, each page followed by its items. It is called twice. */
void build_menu(binary_t *binary, void (*describe)(void));

void add_list(const char *title, unsigned parent);
void add_help(const char *title, const char *text, unsigned parent);
void add_classic(const char *lines, unsigned parent, unsigned next);
void add_label(const char *label);
void add_link(const char *label, unsigned page);
void add_action(const char *label, const char *name);
void add_value(unsigned kind, const char *label, const char *name, value_t value);

/* An action if it has a name, and otherwise a link. */
void add_option(unsigned line, unsigned column, unsigned width, const char *name, unsigned page);

/* Gives `size` bytes, at least 8, the CRC that is right for them. */
void seal_menu(uint8_t *bytes, size_t size);

#endif
