/* Text done the slow, plain way, into the expected picture, under rig.screen's clip and origin. */
#ifndef HZD_TEXT_TESTS_REFERENCE_H
#define HZD_TEXT_TESTS_REFERENCE_H

#include "chance.h"
#include "faces.h"
#include "picture.h"
#include "sample.h"

/* Stands for a placeholder in expected text. */
#define PLACEHOLDER U"\uFFFD"

/* A style, and the face that its font belongs to. */
typedef struct {
    const face_t *face;
    hzd_style_t style;
} look_t;

/* In the application's coordinates. `right` and `bottom` are just outside. */
typedef struct {
    int left, top, right, bottom;
} bounds_t;

/* Yellow on blue. */
look_t look_of(const face_t *face, uint16_t flags);

int line_height(const look_t *look);
int width_of(const look_t *look, const char32_t *from, const char32_t *end);
int widest_line(const look_t *look, const char32_t *text);
const char32_t *end_of_paragraph(const char32_t *text);
/* How much of this width the alignment puts to the left. */
int aligned_share(const look_t *look, int width);

void expect_fill(bounds_t area, hzd_colour_t colour);
void expect_run(const look_t *look, bounds_t limit, int x, int y, const char32_t *from,
                const char32_t *end);
void expect_text(const look_t *look, int x, int y, const char32_t *text);

#endif
