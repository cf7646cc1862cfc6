/* What the specification asks of a server of the bank, worked out without the library. */
#ifndef HZD_TESTS_ORACLE_H
#define HZD_TESTS_ORACLE_H

#include "bank.h"
#include "frame.h"

/* Changes `bank` as the frame should. The reply is empty if there must be none. */
frame_t due_reply(bank_t *bank, const frame_t *request);

#endif
