/* A byte is looked at only if the one before belongs to the sequence, so never past the end. */
#include "text/decode.h"

#include <hzd_port.h>

#define BYTE_ORDER_MARK 0xFEFFU

static HZD_INLINE bool continues(uint8_t byte)
{
    return (uint8_t)(byte - 0x80) < 0x40;
}

/* `at` is after the lead byte. A sequence that is cut off, or too long a form, is one fault. */
static HZD_INLINE hzd_code_t decode_utf8(uint8_t lead, const uint8_t **at)
{
    const uint8_t second = **at;

    if ((uint8_t)(lead - 0xC0) >= 0x38 || !continues(second)) {
        return HZD_CODE_MALFORMED;
    }
    ++*at;

    uint8_t high = 0;
    uint8_t middle = lead;
    uint8_t last = second;
    if (lead >= 0xE0) {
        last = **at;
        if (!continues(last)) {
            return HZD_CODE_MALFORMED;
        }
        ++*at;
        if (lead >= 0xF0) {
            *at += continues(**at);
            return HZD_CODE_MALFORMED;
        }
        high = (uint8_t)(lead << 4);
        middle = second;
    }
    high = (uint8_t)(high | (uint8_t)(middle & 0x3F) >> 2);
    const uint8_t low = (uint8_t)((uint8_t)(middle << 6) | (last & 0x3F));
    const hzd_code_t code = (hzd_code_t)((hzd_code_t)high << 8 | low);

    if (lead < 0xC2 || (lead == 0xE0 && second < 0xA0)) {
        return HZD_CODE_MALFORMED;
    }
    return code == BYTE_ORDER_MARK ? HZD_CODE_NOTHING : code;
}

static HZD_INLINE bool is_gbk_lead(uint8_t byte)
{
    return (uint8_t)(byte - 0x81) < 0x7E;
}

static HZD_INLINE bool is_digit(uint8_t byte)
{
    return (uint8_t)(byte - '0') < 10;
}

/* Editors that say GB2312 save GBK or GB18030, so their sequences are taken whole too. */
static HZD_INLINE hzd_code_t decode_gb2312(uint8_t lead, const uint8_t **at)
{
    const uint8_t *rest = *at;

    if (is_gbk_lead(lead)) {
        if ((uint8_t)(rest[0] - 0x40) < 0xBF && rest[0] != 0x7F) {
            *at += 1;
            return (hzd_code_t)((hzd_code_t)lead << 8 | rest[0]);
        }
        if (is_digit(rest[0]) && is_gbk_lead(rest[1]) && is_digit(rest[2])) {
            *at += 3;
        }
    }
    return HZD_CODE_MALFORMED;
}

hzd_code_t hzd_decode(hzd_bytes_t *bytes)
{
    const uint8_t *at = bytes->at;
    const uint8_t lead = *at++;
    hzd_code_t code = lead;

    if (lead >= 0x80) {
        code = bytes->encoding == HZD_UTF8 ? decode_utf8(lead, &at) : decode_gb2312(lead, &at);
    } else if (lead == '\t') {
        code = ' ';
    } else if (lead == '\0') {
        return HZD_CODE_END;
    }
    bytes->at = at;
    return code;
}
