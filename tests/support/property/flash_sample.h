/* Text and pixels for the operations that read the MCU's flash. */
#ifndef HZD_TESTS_FLASH_SAMPLE_H
#define HZD_TESTS_FLASH_SAMPLE_H

#include <hzd/data.h>

enum {
    FLASH_SAMPLE_BYTES = 512,
    FLASH_SAMPLE_BELOW_64K = 256 /* The AVR build links it across the line at 64 KB. */
};

extern const char flash_sample[FLASH_SAMPLE_BYTES];

#endif
