/* Seeded random operations, aimed so that most of them show and many sit on an edge. */
#ifndef HZD_TESTS_GENERATOR_H
#define HZD_TESTS_GENERATOR_H

#include "models/noise.h"
#include "property/operation.h"

/* Start one as `generator_t generator = {.dice = {seed}};`, and perform all that it gives. */
typedef struct {
    noise_t dice;
    hzd_point_t size; /* of the panel; left at 0, the colour one's */
    uint8_t canvas;
    struct {
        hzd_rect_t clip;
        hzd_point_t origin;
    } views[CANVASES];
} generator_t;

/* Any call but the two that switch the display: hzd_yd2502_init() and hzd_yd2502_display(). */
operation_t generate(generator_t *generator);

operation_t generate_call(generator_t *generator, call_t call);

#endif
