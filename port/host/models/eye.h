/*
 * What a person sees of a matrix that is lit one line at a time. The eye adds up each LED's time
 * over a scan, which ends when line 0, or any line that has had its turn, is enabled again.
 */
#ifndef HZD_MODELS_EYE_H
#define HZD_MODELS_EYE_H

#include <stdbool.h>
#include <stdint.h>

#define EYE_LINES      16U
#define EYE_MOST_BYTES 40U
#define EYE_MOST_DOTS  (EYE_MOST_BYTES * 8U)

/** A shade goes as the square root of the time lit. This one is for a 16th of the time, or more. */
#define EYE_FULL_SHADE 15U

/** A scan ends anyway after this long, and if no other follows, the matrix is seen as dark. */
#define EYE_PERSISTENCE_NS UINT64_C(40000000)

/** Sums over the scans that went round and began again. */
typedef struct {
    uint64_t scans;
    uint64_t scans_ns;
    uint64_t enabled_ns[EYE_LINES]; /**< whether or not the line had a dot to show */
} eye_totals_t;

typedef struct {
    unsigned bytes; /**< in a line */
    uint8_t shades[EYE_LINES][EYE_MOST_DOTS];
    uint64_t since_ns; /**< when the scan that first showed these shades began */
    uint64_t version;  /**< grows when a shade changes */
    uint64_t frames;   /**< grows when the set of lit dots does */
    eye_totals_t totals;
    uint64_t longest_scan_ns;

    uint16_t visited; /**< a bit for each line of the scan under way */
    unsigned last_line;
    uint64_t began_ns, period_ns;
    uint64_t dark_at_ns; /**< of a scan that no other has followed yet; otherwise 0 */
    uint32_t enabled_ns[EYE_LINES];
    uint32_t lit_ns[EYE_LINES][EYE_MOST_DOTS];
} eye_t;

/** `eye` starts zeroed, but for `bytes`. A line is enabled from now on. */
void eye_begin_line(eye_t *eye, uint64_t now_ns, unsigned line);

/** That line has shown `dots` for this long. Dot 0 is the high bit of the first byte. */
void eye_expose(eye_t *eye, const uint8_t *dots, uint32_t span_ns);

/** Lets time pass. True if that changed the shades; then there may be more to do, so call again. */
bool eye_advance(eye_t *eye, uint64_t now_ns);

#endif
