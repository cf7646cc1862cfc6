/* Keeps a sign's live time in step with its clock. */
#ifndef HZD_TIMEKEEPING_H
#define HZD_TIMEKEEPING_H

#include <hzd/sign.h>

void hzd_time_read(hzd_sign_t *sign);

/* Reads the clock if that is due. */
void hzd_time_tick(hzd_sign_t *sign);

/* False if the clock is faulty or not fitted. */
bool hzd_time_set(hzd_sign_t *sign, const hzd_datetime_t *time);

#endif
