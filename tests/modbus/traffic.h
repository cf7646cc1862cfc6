/* Seeded random frames of a busy, noisy line. */
#ifndef HZD_TESTS_TRAFFIC_H
#define HZD_TESTS_TRAFFIC_H

#include "frame.h"
#include "models/noise.h"

/* Has the right CRC. Most are well formed, and many are near a limit of the protocol or bank. */
frame_t any_request(noise_t *dice, uint8_t address);

/* Noise, a frame that is cut off, damaged or too long, or another server's request or reply. */
frame_t any_disturbance(noise_t *dice);

#endif
