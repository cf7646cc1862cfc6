/* Sending a programme: staging, the commit, and the wait until it is kept. */
#ifndef HZD_TOOL_UPLOAD_H
#define HZD_TOOL_UPLOAD_H

#include "base/bytes.h"
#include "sign/remote.h"

typedef struct {
    bool is_temporary;
    bool blanks; /* the sign is dark during the transfer */
} upload_options_t;

/** The remote's registers must have been read, unless it is a broadcast. */
bool upload_programme(remote_t *remote, const bytes_t *programme, upload_options_t options);

/** Waits until the sign has nothing left to save, and fails if its EEPROM has failed. */
bool upload_await_saving(remote_t *remote);

#endif
