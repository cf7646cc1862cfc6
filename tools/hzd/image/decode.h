/* BMP, PNG, GIF and JPEG through SDL2_image, which needs no display for this. */
#ifndef HZD_TOOL_DECODE_H
#define HZD_TOOL_DECODE_H

#include "base/bytes.h"
#include "image/picture.h"

/** Gives the whole picture, upright, or fails. `path` is only for messages. */
bool picture_decode(const char *path, const bytes_t *content, picture_t *picture,
                    problem_t *problem);

#endif
