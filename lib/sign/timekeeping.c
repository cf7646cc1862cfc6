#include "sign/timekeeping.h"

#include "sign/register_map.h"

#include <string.h>

enum {
    READ_EVERY_MS = 100,
    RETRY_EVERY_MS = 1000 /* A faulty clock may take its whole time limit to say so. */
};

void hzd_time_read(hzd_sign_t *sign)
{
    sign->clock_ms = sign->now_ms;
    if (sign->config.read_clock == NULL) {
        sign->clock_state = HZD_CLOCK_STATE_NOT_FITTED;
        return;
    }
    const hzd_status_t status = sign->config.read_clock(&sign->live.time);

    sign->clock_state = HZD_CLOCK_STATE_RUNNING;
    if (status != HZD_OK) {
        memset(&sign->live.time, 0, sizeof sign->live.time);
        sign->clock_state =
            status == HZD_ERROR_CLOCK_NOT_SET ? HZD_CLOCK_STATE_NEVER_SET : HZD_CLOCK_STATE_FAULT;
    }
}

void hzd_time_tick(hzd_sign_t *sign)
{
    const uint16_t period_ms =
        sign->clock_state == HZD_CLOCK_STATE_FAULT ? RETRY_EVERY_MS : READ_EVERY_MS;

    if ((uint16_t)(sign->now_ms - sign->clock_ms) >= period_ms) {
        hzd_time_read(sign);
    }
}

bool hzd_time_set(hzd_sign_t *sign, const hzd_datetime_t *time)
{
    const bool set = sign->config.set_clock != NULL && sign->config.set_clock(time) == HZD_OK;

    hzd_time_read(sign);
    return set;
}
