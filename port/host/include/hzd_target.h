/** @file On a PC there is one address space, so flash and EEPROM are ordinary data. */
#ifndef HZD_TARGET_H
#define HZD_TARGET_H

#define HZD_EEPROM
#define HZD_FLASH
#define HZD_FLASH_ADDRESS(array) ((uintptr_t)(array))

#endif
