/*
 * The sign's memory. The next programme is staged from its start, and the one that shows lies at
 * its end. When the two would meet, the one that shows is played from the EEPROM instead.
 */
#ifndef HZD_STAGING_H
#define HZD_STAGING_H

#include "sign/register_map.h"

#include <hzd/sign.h>

/* Call this before every write to the staging area, with the offset at which the write ends. */
hzd_sign_result_t hzd_staging_claim(hzd_sign_t *sign, uint32_t end);

/* Plays the staged bytes, if they are sound. */
hzd_sign_result_t hzd_staging_commit(hzd_sign_t *sign, uint16_t size, uint16_t checksum, bool keep);

/* The same, for bytes that did not cross the line. */
hzd_sign_result_t hzd_staging_commit_own(hzd_sign_t *sign, uint16_t size, bool keep);

#endif
