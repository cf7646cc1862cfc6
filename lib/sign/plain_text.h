/* Makes a programme of the text in one Modbus write, in the style of the registers before it. */
#ifndef HZD_PLAIN_TEXT_H
#define HZD_PLAIN_TEXT_H

#include "sign/register_map.h"

#include <hzd/sign.h>

/* The value of one of the registers from HZD_REGISTER_TEXT_TEMPORARY up to the text. */
#define HZD_TEXT_STYLE(sign, number) ((sign)->text_style[(number)-HZD_REGISTER_TEXT_TEMPORARY])

hzd_sign_result_t hzd_show_plain_text(hzd_sign_t *sign, const uint8_t *values, uint8_t count);

#endif
