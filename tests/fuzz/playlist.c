/* Any bytes are refused, or give a programme that a sign takes. */
#include "../sign-tool/playable.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    bytes_t programme = {0};

    if (playable_fault(data, size, &programme) != NULL) {
        abort();
    }
    bytes_free(&programme);
    return 0;
}
