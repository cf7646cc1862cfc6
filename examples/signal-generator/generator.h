/* The instrument's state, and the two halves of the screen that show it. */
#ifndef GENERATOR_H
#define GENERATOR_H

#include <hzd/hzd.h>

enum {
    WAVEFORM,
    FREQUENCY,
    AMPLITUDE,
    FIELD_COUNT
};
enum {
    SINE,
    SQUARE,
    TRIANGLE,
    SAWTOOTH
};

typedef struct {
    int32_t value, least, most;
    uint8_t decimals; /* 0 for a choice among names. */
} field_t;

typedef struct {
    field_t fields[FIELD_COUNT]; /* Frequency is in hertz, and amplitude in steps of 10 mV. */
    uint8_t selected;
    char typed[7]; /* A number on its way in, or empty. */
} generator_t;

extern hzd_canvas_t screen;
extern hzd_font_t labels, small;

void draw_field(const generator_t *generator, uint8_t field);
void draw_scope(const generator_t *generator);

#endif
