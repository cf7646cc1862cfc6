#include "sign/addresses.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

static bool take_address(const char **text, long *address)
{
    const bool is_number = isdigit((unsigned char)**text) != 0;
    char *end = NULL;

    *address = strtol(*text, &end, 10);
    *text = end;
    return is_number && *address <= HZD_MODBUS_LAST_ADDRESS;
}

static bool take_range(const char **text, addresses_t *addresses)
{
    long first = 0;

    if (!take_address(text, &first)) {
        return false;
    }
    long last = first;
    if (**text == '-') {
        ++*text;
        if (!take_address(text, &last) || last < first) {
            return false;
        }
    }
    for (long address = first; address <= last; address++) {
        addresses->count += addresses->has[address] ? 0 : 1;
        addresses->has[address] = true;
    }
    return true;
}

bool addresses_parse(addresses_t *addresses, const char *text)
{
    const char *rest = strcasecmp(text, "all") == 0 ? "0" : text;

    *addresses = (addresses_t){0};
    while (take_range(&rest, addresses)) {
        if (*rest++ != ',') {
            return rest[-1] == '\0' &&
                   (addresses->count == 1 || !addresses->has[HZD_MODBUS_BROADCAST]);
        }
    }
    return false;
}
