/* Carries operations out through the public API. It is compiled for the host and for the AVR. */
#ifndef HZD_TESTS_INTERPRETER_H
#define HZD_TESTS_INTERPRETER_H

#include "property/operation.h"

typedef struct {
    hzd_canvas_t canvases[CANVASES];
    hzd_font_t fonts[FONTS];
    hzd_saved_area_t saved;
} interpreter_t;

/* Starts the panel, with no off-screen page and nothing saved. False if a font does not open. */
bool interpreter_start(interpreter_t *interpreter);

/* On the AVR, the library's call lies in a simulator mark that has the call's number. */
void interpreter_perform(interpreter_t *interpreter, const operation_t *op, answer_t *answer);

#endif
