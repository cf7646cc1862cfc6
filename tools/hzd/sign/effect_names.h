/* The names by which users choose effects. */
#ifndef HZD_TOOL_EFFECT_NAMES_H
#define HZD_TOOL_EFFECT_NAMES_H

#include "read/span.h"

/** `effect` is below HZD_EFFECT_COUNT. */
const char *effect_name(int effect);

/** Gives -1 for no effect's name. Case is ignored, and '_' or a blank may stand for '-'. */
int effect_named(span_t name);

#endif
