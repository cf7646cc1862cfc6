/* Angles, in degrees clockwise from three o'clock. */
#ifndef HZD_DIRECTION_H
#define HZD_DIRECTION_H

#include <hzd/types.h>

/* The point at that angle and 32,767 from the origin. The angle is of a few turns at most. */
hzd_point_t hzd_direction(uint16_t degrees);

#endif
