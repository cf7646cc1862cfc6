/* tests/mega runs other folders' tests again, on the same programs built for the ATmega2560. */
#ifndef HZD_TESTS_FIRMWARE_FOLDER_H
#define HZD_TESTS_FIRMWARE_FOLDER_H

#include <stdbool.h>
#include <stdlib.h>

static inline bool is_on_mega(void)
{
    return getenv("HZD_TEST_MEGA") != NULL;
}

/* Within the folder of the tests' firmware. */
static inline const char *firmware_folder(void)
{
    return is_on_mega() ? "mega" : ".";
}

/* Each return address takes one byte more there. */
static inline unsigned extra_stack_bytes(void)
{
    return is_on_mega() ? 10 : 0;
}

#endif
