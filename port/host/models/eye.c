#include "models/eye.h"

#include <string.h>

/* Other interrupts make each scan a little longer or shorter, and nobody sees that as flicker. */
#define UNNOTICED_ONE_IN 20U

static uint8_t shade_of(uint64_t lit_ns, uint64_t period_ns)
{
    const uint64_t light = lit_ns * EYE_LINES * EYE_FULL_SHADE * EYE_FULL_SHADE;
    uint8_t shade = 0;

    while (shade < EYE_FULL_SHADE && period_ns * shade * shade < light) {
        shade++;
    }
    return shade;
}

static bool perceive(eye_t *eye, uint64_t since_ns)
{
    bool is_changed = false;
    bool is_new_frame = false;
    uint32_t known_ns = 0;
    uint8_t known_shade = 0;

    for (unsigned line = 0; line < EYE_LINES; line++) {
        for (unsigned dot = 0; dot < eye->bytes * 8; dot++) {
            const uint32_t lit_ns = eye->lit_ns[line][dot];
            uint8_t *seen = &eye->shades[line][dot];

            if (lit_ns != 0 && lit_ns != known_ns) {
                known_ns = lit_ns;
                known_shade = shade_of(lit_ns, eye->period_ns);
            }
            const uint8_t shade = lit_ns != 0 ? known_shade : 0;

            is_changed |= shade != *seen;
            is_new_frame |= !shade != !*seen;
            *seen = shade;
        }
    }
    eye->version += is_changed;
    eye->frames += is_new_frame;
    eye->since_ns = is_changed ? since_ns : eye->since_ns;
    eye->visited = 0;
    memset(eye->lit_ns, 0, sizeof eye->lit_ns);
    memset(eye->enabled_ns, 0, sizeof eye->enabled_ns);
    return is_changed;
}

static void count_scan(eye_t *eye, uint64_t scan_ns)
{
    const uint64_t slack_ns = eye->period_ns / UNNOTICED_ONE_IN;

    if (scan_ns > eye->period_ns + slack_ns || scan_ns < eye->period_ns - slack_ns) {
        eye->period_ns = scan_ns;
    }
    eye->longest_scan_ns = scan_ns > eye->longest_scan_ns ? scan_ns : eye->longest_scan_ns;
    eye->totals.scans++;
    eye->totals.scans_ns += scan_ns;
    for (unsigned line = 0; line < EYE_LINES; line++) {
        eye->totals.enabled_ns[line] += eye->enabled_ns[line];
    }
}

void eye_begin_line(eye_t *eye, uint64_t now_ns, unsigned line)
{
    if (eye->visited && line != eye->last_line && (line == 0 || eye->visited >> line & 1)) {
        count_scan(eye, now_ns - eye->began_ns);
        perceive(eye, eye->began_ns);
    }
    if (!eye->visited) {
        eye->began_ns = now_ns;
        eye->dark_at_ns = 0;
    }
    eye->visited |= (uint16_t)(1U << line);
    eye->last_line = line;
}

void eye_expose(eye_t *eye, const uint8_t *dots, uint32_t span_ns)
{
    uint32_t *lit_ns = eye->lit_ns[eye->last_line];

    eye->enabled_ns[eye->last_line] += span_ns;
    for (unsigned byte = 0; byte < eye->bytes; byte++) {
        for (unsigned bit = 0; dots[byte] != 0 && bit < 8; bit++) {
            lit_ns[byte * 8 + bit] += dots[byte] << bit & 0x80 ? span_ns : 0;
        }
    }
}

bool eye_advance(eye_t *eye, uint64_t now_ns)
{
    if (eye->visited && now_ns >= eye->began_ns + EYE_PERSISTENCE_NS) {
        /* The last scan before darkness is as bright as those before it. */
        if (eye->period_ns == 0) {
            eye->period_ns = EYE_PERSISTENCE_NS;
        }
        eye->dark_at_ns = eye->began_ns + eye->period_ns;
        if (perceive(eye, eye->began_ns)) {
            return true;
        }
    }
    if (eye->visited || eye->dark_at_ns == 0 || now_ns < eye->dark_at_ns + EYE_PERSISTENCE_NS) {
        return false;
    }
    const uint64_t dark_at_ns = eye->dark_at_ns;

    eye->dark_at_ns = 0;
    return perceive(eye, dark_at_ns);
}
