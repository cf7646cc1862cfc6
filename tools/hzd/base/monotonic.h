#ifndef HZD_TOOL_MONOTONIC_H
#define HZD_TOOL_MONOTONIC_H

#include <stdint.h>
#include <time.h>

/** A time that setting the PC's clock does not disturb. */
static inline int64_t monotonic_ms(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

#endif
