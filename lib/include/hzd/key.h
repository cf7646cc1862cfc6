/** @file The codes that <hzd/keypad.h> gives, and that menus and widgets take. */
#ifndef HZD_KEY_H
#define HZD_KEY_H

#include <hzd/types.h>

/** One of the keys below, or the ASCII code on a key's cap. 128 to 254 are yours. */
typedef uint8_t hzd_key_t;

enum {
    HZD_KEY_NONE = 0,
    HZD_KEY_UP = 1,
    HZD_KEY_DOWN = 2,
    HZD_KEY_NEXT = HZD_KEY_DOWN,
    HZD_KEY_ENTER = 3,
    HZD_KEY_BACK = 4,
    HZD_KEY_PAGE = 5,
    HZD_KEY_LEFT = 6,
    HZD_KEY_RIGHT = 7,
    HZD_KEY_SEVERAL = 255 /**< As a raw reading, more than one key. It is never a press. */
};

#endif
