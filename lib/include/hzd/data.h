/**
 * @file Where bytes live. Strings, images and fonts are read through an hzd_data_t, so each of
 * them can be in RAM, flash, EEPROM or the external ROM, or in a memory of your own.
 */
#ifndef HZD_DATA_H
#define HZD_DATA_H

#include <hzd/types.h>
#include <hzd_target.h>

#ifdef __cplusplus
extern "C" {
#endif

#if UINTPTR_MAX > 0xFFFFFFFFUL
typedef uintptr_t hzd_address_t;
#else
/** An address in any one memory. */
typedef uint32_t hzd_address_t;
#endif

/** Copies `count` bytes from a memory into RAM. It must not draw. */
typedef void (*hzd_reader_t)(hzd_address_t address, void *buffer, uint16_t count);

/** The start of some bytes. It owns nothing: the bytes must outlive it. */
typedef struct {
    hzd_reader_t read;     /**< NULL for the MCU's RAM. */
    hzd_address_t address; /**< In that memory. */
} hzd_data_t;

/** The reader for the MCU's flash, all of it. */
void hzd_flash_reader(hzd_address_t address, void *buffer, uint16_t count);
/** The reader for the MCU's EEPROM. Past its end it gives zeros. */
void hzd_eeprom_reader(hzd_address_t address, void *buffer, uint16_t count);
/** The reader for the external ROM. Past the end of the chip it gives zeros. */
void hzd_rom_reader(hzd_address_t address, void *buffer, uint16_t count);
/** The reader for the external SRAM. Past the end of the chip it gives zeros. */
void hzd_sram_reader(hzd_address_t address, void *buffer, uint16_t count);

/** Bytes in any memory that has a reader. */
static inline hzd_data_t hzd_in(hzd_reader_t read, hzd_address_t address)
{
    const hzd_data_t data = {read, address};
    return data;
}

/** Bytes in the MCU's RAM. */
static inline hzd_data_t hzd_in_ram(const void *bytes)
{
    return hzd_in(NULL, (uintptr_t)bytes);
}

/** Bytes that a pointer reaches in flash: PSTR() and the like, in the first 64 KB on an AVR. */
static inline hzd_data_t hzd_in_flash(const void *bytes)
{
    return hzd_in(hzd_flash_reader, (uintptr_t)bytes);
}

/** An array declared with HZD_FLASH or PROGMEM, wherever the linker has put it. */
#define HZD_IN_FLASH(array) hzd_in(hzd_flash_reader, HZD_FLASH_ADDRESS(array))

/** Bytes at an address of the MCU's EEPROM. */
static inline hzd_data_t hzd_in_eeprom(hzd_address_t address)
{
    return hzd_in(hzd_eeprom_reader, address);
}

/** An array declared with HZD_EEPROM or EEMEM. */
#define HZD_IN_EEPROM(array) hzd_in_eeprom((uintptr_t)(array))

/** Bytes at a flat address of the external ROM. */
static inline hzd_data_t hzd_in_rom(uint32_t address)
{
    return hzd_in(hzd_rom_reader, address);
}

/** Bytes at a flat address of the external SRAM. */
static inline hzd_data_t hzd_in_sram(uint32_t address)
{
    return hzd_in(hzd_sram_reader, address);
}

/** Copies `count` bytes, from `offset` bytes into the data, to RAM. */
void hzd_data_read(const hzd_data_t *data, uint32_t offset, void *buffer, uint16_t count);

#ifdef __cplusplus
}
#endif

#endif
