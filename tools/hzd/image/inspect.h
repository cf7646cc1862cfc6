/*
 * A look through a picture file before it is decoded. SDL2_image allocates whatever a header
 * claims, and passes off a GIF or JPEG that stops halfway as a whole picture.
 */
#ifndef HZD_TOOL_INSPECT_H
#define HZD_TOOL_INSPECT_H

#include "base/bytes.h"

/** What the file says about its picture and the decoder does not act on. */
typedef struct {
    const char *format; /* "BMP", "PNG", "GIF" or "JPEG" */
    size_t width;
    size_t height;
    size_t left; /* where the stored pixels start: a GIF may store only a part */
    size_t top;
    unsigned orientation; /* as EXIF numbers it, or 0 */
} picture_facts_t;

/** Whether the content starts like one of the four formats. */
bool is_picture_file(const bytes_t *content);

/** Succeeds for a picture that is all there and within the limits. */
bool picture_inspect(const char *path, const bytes_t *content, picture_facts_t *facts,
                     problem_t *problem);

#endif
