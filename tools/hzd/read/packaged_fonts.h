/* The fonts that are used when the user names none. */
#ifndef HZD_TOOL_PACKAGED_FONTS_H
#define HZD_TOOL_PACKAGED_FONTS_H

#include "problem.h"

/** A bitmap font for 16 and 24 pixels. For the rest an outline font, which may not be installed. */
const char *packaged_hanzi_font(int height);

/** Gives NULL if there is none of this height. */
const char *packaged_latin_font(int height);

/** Fails, naming the package, if `path` is that of a packaged font that is not installed. */
bool packaged_font_check(const char *path, problem_t *problem);

#endif
