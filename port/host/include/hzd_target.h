/** @file On a PC there is one address space, so "flash" is ordinary constant data. */
#ifndef HZD_TARGET_H
#define HZD_TARGET_H

#define HZD_FLASH
#define HZD_FLASH_ADDRESS(array) ((uintptr_t)(array))

#endif
