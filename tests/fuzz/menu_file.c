/* Any bytes are refused, or give a menu that the library opens and whose listing gives it again. */
#include "../menu-tool/round_trip.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    bytes_t listing = {0};

    if (round_trip_fault(data, size, &listing) != NULL) {
        abort();
    }
    bytes_free(&listing);
    return 0;
}
