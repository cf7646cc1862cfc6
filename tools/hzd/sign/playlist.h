/* What a sign is to show, as the user has put it: zones, each followed by its messages. */
#ifndef HZD_TOOL_PLAYLIST_H
#define HZD_TOOL_PLAYLIST_H

#include "read/text_file.h"
#include "sign/look.h"

#include <hzd/types.h>

enum {
    PLAYLIST_FILE_LIMIT_BYTES = 256 * 1024
};

typedef enum {
    CUE_ZONE,
    CUE_TEXT,
    CUE_LIVE,
    CUE_IMAGE,
    CUE_BAR
} cue_kind_t;

typedef struct {
    cue_kind_t kind;
    size_t line;       /* 0 for an option */
    hzd_rect_t area;   /* of a zone */
    span_t text;       /* one line */
    const char *image; /* a file */
    look_t look;
} cue_t;

/** Starts as {0}. With no zone, the messages have the whole sign. */
typedef struct {
    const char *name; /* of its file, or else of the command */
    bytes_t cues;     /* an array of cue_t */
    bytes_t owned;    /* an array of pointers to what the cues refer to */
} playlist_t;

static inline size_t playlist_count(const playlist_t *playlist)
{
    return playlist->cues.size / sizeof(cue_t);
}

static inline const cue_t *playlist_cue(const playlist_t *playlist, size_t index)
{
    return (const cue_t *)(const void *)playlist->cues.data + index;
}

/** In the cue's text, tabs and the odd spaces of pasted text become plain ones. */
void playlist_add(playlist_t *playlist, const cue_t *cue);

/** Gives `block` back, and frees it with the playlist. */
void *playlist_own(playlist_t *playlist, void *block);

/** Fails if `output` is the playlist's file, or one of its images or fonts. */
bool playlist_check_output(const playlist_t *playlist, const char *output, problem_t *problem);

/** Reads a playlist file's bytes. `look` is what its settings start as. Free it in any case. */
bool playlist_read(playlist_t *playlist, const char *path, const uint8_t *data, size_t size,
                   text_encoding_t encoding, const look_t *look, problem_t *problem);

void playlist_free(playlist_t *playlist);

#endif
