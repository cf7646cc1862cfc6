#include "sign/effect_names.h"

#include <hzd/effects.h>

#include <ctype.h>

static const char *const names[] = {
    [HZD_EFFECT_STATIC] = "static",
    [HZD_EFFECT_JUMP] = "jump",
    [HZD_EFFECT_BLINK] = "blink",
    [HZD_EFFECT_TYPEWRITER] = "typewriter",
    [HZD_EFFECT_SCROLL_LEFT] = "scroll-left",
    [HZD_EFFECT_SCROLL_RIGHT] = "scroll-right",
    [HZD_EFFECT_SCROLL_UP] = "scroll-up",
    [HZD_EFFECT_SCROLL_DOWN] = "scroll-down",
    [HZD_EFFECT_WIPE_LEFT] = "wipe-left",
    [HZD_EFFECT_WIPE_RIGHT] = "wipe-right",
    [HZD_EFFECT_WIPE_UP] = "wipe-up",
    [HZD_EFFECT_WIPE_DOWN] = "wipe-down",
    [HZD_EFFECT_CURTAIN_OPEN] = "curtain-open",
    [HZD_EFFECT_CURTAIN_CLOSE] = "curtain-close",
    [HZD_EFFECT_CURTAIN_TO_BLACK] = "curtain-to-black",
    [HZD_EFFECT_DISSOLVE] = "dissolve",
    [HZD_EFFECT_BLINDS] = "blinds",
    [HZD_EFFECT_BLINDS_DOWN] = "blinds-down",
    [HZD_EFFECT_SHUTTER_OPEN] = "shutter-open",
    [HZD_EFFECT_SHUTTER_CLOSE] = "shutter-close",
    [HZD_EFFECT_BOX_OPEN] = "box-open",
    [HZD_EFFECT_BOX_CLOSE] = "box-close",
    [HZD_EFFECT_SCROLL_UP_LEFT] = "scroll-up-left",
    [HZD_EFFECT_SCROLL_UP_RIGHT] = "scroll-up-right",
    [HZD_EFFECT_SCROLL_DOWN_LEFT] = "scroll-down-left",
    [HZD_EFFECT_SCROLL_DOWN_RIGHT] = "scroll-down-right",
    [HZD_EFFECT_CURSOR_LEFT] = "cursor-left",
    [HZD_EFFECT_CURSOR_RIGHT] = "cursor-right",
    [HZD_EFFECT_CURSOR_OPEN] = "cursor-open",
    [HZD_EFFECT_CURSOR_CLOSE] = "cursor-close",
    [HZD_EFFECT_DIAGONAL] = "diagonal",
    [HZD_EFFECT_CHEQUER] = "chequer",
    [HZD_EFFECT_MESH] = "mesh",
    [HZD_EFFECT_SPLIT] = "split",
    [HZD_EFFECT_RANDOM] = "random",
};

_Static_assert(sizeof names / sizeof *names == HZD_EFFECT_COUNT, "every effect has a name");

const char *effect_name(int effect)
{
    return names[effect];
}

static bool spells(span_t typed, const char *name)
{
    size_t i = 0;

    for (; i < typed.count && name[i] != '\0'; i++) {
        const uint32_t key = key_typed_for(typed.at[i]);
        const bool is_joiner = name[i] == '-' && (key == '_' || is_blank(key));

        if (!is_joiner && key != (uint32_t)name[i] && key != (uint32_t)toupper(name[i])) {
            return false;
        }
    }
    return i == typed.count && name[i] == '\0';
}

int effect_named(span_t name)
{
    for (int effect = 0; effect < HZD_EFFECT_COUNT; effect++) {
        if (spells(name, names[effect])) {
            return effect;
        }
    }
    return -1;
}
