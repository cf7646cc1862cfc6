#include "widgets/lines.h"

#include "text/decode.h"

uint16_t hzd_count_lines(hzd_string_t text)
{
    uint16_t count = 0;

    for (hzd_code_t first; (first = hzd_next_code(&text)) != HZD_CODE_END; count++) {
        if (first != '\n') {
            hzd_skip_line(&text);
        }
    }
    return count;
}

void hzd_skip_lines(hzd_string_t *text, uint16_t count)
{
    while (count != 0 && hzd_skip_line(text)) {
        count--;
    }
}
