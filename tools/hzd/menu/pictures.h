/* A menu's pages as PNG. Pages count from 0 here, up to but not including `end`. */
#ifndef HZD_TOOL_MENU_PICTURES_H
#define HZD_TOOL_MENU_PICTURES_H

#include "menu/stage.h"

/** One picture of all their screens, side by side. `name` is for messages. */
bool pictures_append_sheet(stage_t *stage, size_t first, size_t end, const char *name, bytes_t *png,
                           problem_t *problem);

/** Where a screen goes in a folder: page-01.png, then page-01-2.png and so on. Free the result. */
char *picture_path(const char *folder, size_t page, size_t screen);

#endif
