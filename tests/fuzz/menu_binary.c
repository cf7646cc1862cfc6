/* The library opens and walks any bytes as a menu, with the CRC put right so that it looks further.
 */
#include "builder.h"
#include "exercise.h"

#include <stdlib.h>
#include <string.h>

enum {
    HEADER_BYTES = 16,
    KEYS = 24
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const uint8_t no_font[32];
    hzd_font_t placeholders;

    hzd_font_open(&placeholders, hzd_in_ram(no_font));
    if (size < HEADER_BYTES) {
        exercise_menu(data, size, &placeholders, 0, KEYS);
        return 0;
    }
    uint8_t *sealed = malloc(size);
    if (sealed != NULL) {
        memcpy(sealed, data, size);
        sealed[8] = (uint8_t)size;
        sealed[9] = (uint8_t)(size >> 8);
        seal_menu(sealed, size);
        /* What stood in place of the CRC picks the keys. */
        exercise_menu(sealed, size, &placeholders, (uint32_t)(data[6] << 8 | data[7]), KEYS);
        free(sealed);
    }
    return 0;
}
