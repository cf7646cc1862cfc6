/* Text as an entry of the ROM. */
#ifndef HZD_TOOL_STRING_ASSET_H
#define HZD_TOOL_STRING_ASSET_H

#include "rom/plan.h"

/** These fill the empty `string`, and end it with a zero. */
void string_asset_encode_utf8(const text_t *text, bytes_t *string);

/** The user's glyphs get their codes. `name` is the text's, for messages. */
bool string_asset_encode_gb2312(const rom_plan_t *plan, const char *name, const text_t *text,
                                bytes_t *string, problem_t *problem);

#endif
