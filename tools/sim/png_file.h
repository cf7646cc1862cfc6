/* Saves a picture as an RGB PNG whose channels are 0 or 255. */
#ifndef HZD_SIM_PNG_FILE_H
#define HZD_SIM_PNG_FILE_H

#include "picture.h"
#include "problem.h"

/** Each pixel of the picture becomes `scale` by `scale` of the image. */
bool png_file_write(const char *path, const picture_t *picture, unsigned scale, problem_t *problem);

#endif
