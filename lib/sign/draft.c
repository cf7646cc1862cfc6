#include "sign/draft.h"

#include "sign/programme.h"
#include "sign/staging.h"

void hzd_sign_begin(hzd_sign_t *sign)
{
    sign->draft_result = (uint8_t)hzd_staging_claim(sign, HZD_PROGRAMME_HEADER_BYTES);
    if (sign->draft_result == HZD_RESULT_OK) {
        hzd_programme_begin(sign->config.memory);
    }
}

bool hzd_draft_has_room(hzd_sign_t *sign, uint32_t count)
{
    if (sign->draft_result == HZD_RESULT_OK) {
        sign->draft_result =
            (uint8_t)hzd_staging_claim(sign, hzd_programme_size(sign->config.memory) + count);
    }
    return sign->draft_result == HZD_RESULT_OK;
}

void hzd_sign_add_zone(hzd_sign_t *sign, hzd_rect_t area, uint8_t scale)
{
    if (hzd_draft_has_room(sign, HZD_ZONE_BYTES)) {
        hzd_programme_add_zone(sign->config.memory, area, scale);
    }
}

void hzd_sign_add_message(hzd_sign_t *sign, const hzd_message_t *message)
{
    if (hzd_draft_has_room(sign, hzd_programme_message_size(message))) {
        hzd_programme_add_message(sign->config.memory, message);
    }
}

hzd_sign_result_t hzd_draft_commit(hzd_sign_t *sign, bool keep)
{
    const hzd_sign_result_t result = (hzd_sign_result_t)sign->draft_result;

    hzd_draft_drop(sign);
    return result != HZD_RESULT_OK
               ? result
               : hzd_staging_commit_own(sign, hzd_programme_size(sign->config.memory), keep);
}

static hzd_status_t status_of(hzd_sign_result_t result)
{
    return result == HZD_RESULT_OK              ? HZD_OK
           : result == HZD_RESULT_TOO_LONG      ? HZD_ERROR_FULL
           : result == HZD_RESULT_NEWER_VERSION ? HZD_ERROR_NEWER_VERSION
           : result == HZD_RESULT_DOES_NOT_FIT  ? HZD_ERROR_RANGE
           : result == HZD_RESULT_BUSY          ? HZD_ERROR_BUSY
                                                : HZD_ERROR_WRONG_FORMAT;
}

hzd_status_t hzd_sign_commit(hzd_sign_t *sign, bool keep)
{
    return status_of(hzd_draft_commit(sign, keep));
}

hzd_status_t hzd_sign_play(hzd_sign_t *sign, hzd_data_t programme, uint16_t size)
{
    hzd_sign_result_t result = hzd_staging_claim(sign, size);

    hzd_draft_drop(sign);
    if (result == HZD_RESULT_OK) {
        hzd_data_read(&programme, 0, sign->config.memory, size);
        result = hzd_staging_commit_own(sign, size, false);
    }
    return status_of(result);
}
