#include "sign/plain_text.h"

#include "sign/draft.h"
#include "sign/programme.h"

#define SURROGATE_MASK 0xFC00U
#define HIGH_SURROGATE 0xD800U
#define LOW_SURROGATE  0xDC00U
#define REPLACEMENT    0xFFFDU

enum {
    MESSAGE_AT = HZD_PROGRAMME_HEADER_BYTES + HZD_ZONE_BYTES
};

/* False at the end of the text. */
static bool add_byte(hzd_sign_t *sign, uint8_t byte)
{
    if (byte == 0 || !hzd_draft_has_room(sign, 1)) {
        return false;
    }
    hzd_programme_add_byte(sign->config.memory, MESSAGE_AT, byte);
    return true;
}

/* As UTF-8. No font goes above U+FFFF, so a surrogate pair is one missing character. */
static bool add_character(hzd_sign_t *sign, uint16_t code)
{
    if ((code & SURROGATE_MASK) == LOW_SURROGATE) {
        return true;
    }
    if ((code & SURROGATE_MASK) == HIGH_SURROGATE) {
        code = REPLACEMENT;
    }
    if (code < 0x80) {
        return add_byte(sign, (uint8_t)code);
    }
    if (code < 0x800) {
        add_byte(sign, (uint8_t)(0xC0 | code >> 6));
    } else {
        add_byte(sign, (uint8_t)(0xE0 | code >> 12));
        add_byte(sign, (uint8_t)(0x80 | (code >> 6 & 0x3F)));
    }
    return add_byte(sign, (uint8_t)(0x80 | (code & 0x3F)));
}

static bool add_register(hzd_sign_t *sign, const uint8_t *value, uint8_t packing)
{
    if (packing == HZD_TEXT_UNICODE) {
        return add_character(sign, hzd_modbus_get(value, 0));
    }
    const bool swap = packing == HZD_TEXT_GB2312_LOW_FIRST || packing == HZD_TEXT_UTF8_LOW_FIRST;
    return add_byte(sign, value[swap]) && add_byte(sign, value[!swap]);
}

hzd_sign_result_t hzd_show_plain_text(hzd_sign_t *sign, const uint8_t *values, uint8_t count)
{
    const uint8_t packing = (uint8_t)HZD_TEXT_STYLE(sign, HZD_REGISTER_TEXT_ENCODING);
    const bool gb2312 = packing == HZD_TEXT_GB2312 || packing == HZD_TEXT_GB2312_LOW_FIRST;
    const hzd_message_t message = {
        .as.text.encoding = gb2312 ? HZD_GB2312 : HZD_UTF8,
        .content = HZD_TEXT_STYLE(sign, HZD_REGISTER_TEXT_FIELDS) != 0 ? HZD_CONTENT_FORMAT
                                                                       : HZD_CONTENT_TEXT,
        .entry = (uint8_t)HZD_TEXT_STYLE(sign, HZD_REGISTER_TEXT_ENTRY),
        .exit = (uint8_t)HZD_TEXT_STYLE(sign, HZD_REGISTER_TEXT_EXIT),
        .flags = (uint8_t)HZD_TEXT_STYLE(sign, HZD_REGISTER_TEXT_FLAGS),
        .step_ms = HZD_TEXT_STYLE(sign, HZD_REGISTER_TEXT_STEP_MS),
        .hold_ms = HZD_TEXT_STYLE(sign, HZD_REGISTER_TEXT_HOLD_MS),
    };

    hzd_sign_begin(sign);
    hzd_sign_add_zone(sign, hzd_area(0, 0, 0, 0), 0);
    hzd_sign_add_message(sign, &message);
    for (; count != 0 && add_register(sign, values, packing); count--) {
        values += 2;
    }
    return hzd_draft_commit(sign, HZD_TEXT_STYLE(sign, HZD_REGISTER_TEXT_TEMPORARY) == 0);
}
