/* Uses any bytes as a menu, for the damage tests and the fuzzer. */
#ifndef HZD_MENU_TESTS_EXERCISE_H
#define HZD_MENU_TESTS_EXERCISE_H

#include <hzd/menu.h>

/*
 * Opens them, presses keys that the seed picks, and gives what opening gave. It aborts on a read
 * outside the bytes, a dot outside the menu's area, or any effect of a menu that was refused.
 */
hzd_status_t exercise_menu(const uint8_t *bytes, size_t size, const hzd_font_t *font, uint32_t seed,
                           unsigned keys);

#endif
