#include "read/packaged_fonts.h"

#include <stddef.h>

const char *packaged_hanzi_font(int height)
{
    switch (height) {
    case 16:
        return HZD_PCF_GB16ST;
    case 24:
        return HZD_PCF_GB24ST;
    default:
        return HZD_TTC_MICROHEI;
    }
}

const char *packaged_latin_font(int height)
{
    switch (height) {
    case 12:
        return HZD_PCF_6X12;
    case 14:
        return HZD_PCF_7X14;
    case 16:
        return HZD_PCF_8X16;
    case 24:
        return HZD_PCF_12X24;
    default:
        return NULL;
    }
}
