/* From a playlist to the programme that a sign of a given size plays. */
#ifndef HZD_TOOL_SIGN_COMPILE_H
#define HZD_TOOL_SIGN_COMPILE_H

#include "commands.h"
#include "sign/playlist.h"
#include "sign/sign_font.h"

typedef struct {
    int16_t width, height;
} sign_size_t;

/** Fills the empty `programme`, or gives COMMAND_FAILED, or COMMAND_TOO_LONG for any sign. */
command_status_t playlist_compile(const playlist_t *playlist, const sign_font_t *font,
                                  sign_size_t size, bytes_t *programme, problem_t *problem);

#endif
