#include "playable.h"

#include "base/fatal.h"
#include "sign/compile.h"
#include "sign/programme.h"

#include <string.h>

#define NAME "playlist"

static const sign_font_t *default_font(void)
{
    static sign_font_t font;
    problem_t problem;

    if (font.file.size == 0 && !sign_font_open(&font, NULL, &problem)) {
        fatal("the default ROM does not open");
    }
    return &font;
}

static void forget_files(const playlist_t *playlist)
{
    cue_t *cues = (cue_t *)(void *)playlist->cues.data;

    for (size_t i = 0; i < playlist_count(playlist); i++) {
        cues[i].kind = cues[i].kind == CUE_IMAGE ? CUE_BAR : cues[i].kind;
        cues[i].look.font = NULL;
    }
}

const char *playable_fault(const uint8_t *data, size_t size, bytes_t *programme)
{
    const sign_size_t sign = {160, 16};
    playlist_t playlist;
    problem_t problem = {""};
    bool is_taken = playlist_read(&playlist, NAME, data, size, TEXT_DETECT, &plain_look, &problem);

    forget_files(&playlist);
    is_taken = is_taken && playlist_compile(&playlist, default_font(), sign, programme, &problem) ==
                               COMMAND_DONE;
    playlist_free(&playlist);
    if (!is_taken) {
        bytes_free(programme);
        return strncmp(problem.text, NAME ":", strlen(NAME ":")) == 0 ? NULL
                                                                      : "a refusal names no file";
    }
    return hzd_programme_check(programme->data, (uint16_t)programme->size, sign.width,
                               sign.height) == HZD_RESULT_OK
               ? NULL
               : "a sign would refuse the programme";
}
