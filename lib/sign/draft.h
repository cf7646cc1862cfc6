/* A programme that the sign puts together itself. The first fault is kept until the commit. */
#ifndef HZD_DRAFT_H
#define HZD_DRAFT_H

#include "sign/register_map.h"

#include <hzd/sign.h>

/* Until the next hzd_sign_begin(), nothing can be added or committed. */
static inline void hzd_draft_drop(hzd_sign_t *sign)
{
    sign->draft_result = HZD_RESULT_MALFORMED;
}

/* True if `count` more bytes may be added. */
bool hzd_draft_has_room(hzd_sign_t *sign, uint32_t count);

hzd_sign_result_t hzd_draft_commit(hzd_sign_t *sign, bool keep);

#endif
