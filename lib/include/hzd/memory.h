/**
 * @file The two paged 512 KB chips, by flat address. A transfer may cross page edges.
 * Buffers must be in the MCU's own RAM.
 */
#ifndef HZD_MEMORY_H
#define HZD_MEMORY_H

#include <hzd/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The addresses of the SRAM and of the ROM. The ROM ends sooner if it has fewer page pins. */
#define HZD_CHIP_BYTES 0x80000UL
/** The size of a page of either chip. */
#define HZD_PAGE_BYTES 0x8000UL
/** Page 0 of the SRAM holds the screen's shadow. From this address up it is yours. */
#define HZD_SRAM_FIRST_FREE HZD_PAGE_BYTES

/**
 * Sets up the external bus and its pins. hzd_yd2502_init(), hzd_sram_test() and the calls that
 * open something in the ROM do it themselves, and doing it again is harmless.
 */
void hzd_memory_init(void);

/** Reads the ROM. HZD_ERROR_RANGE, with nothing read, if any byte is past its end. */
hzd_status_t hzd_rom_read(uint32_t address, void *buffer, uint16_t count);

/** Reads the free SRAM. HZD_ERROR_RANGE, with nothing read, if any byte is outside it. */
hzd_status_t hzd_sram_read(uint32_t address, void *buffer, uint16_t count);

/** Writes the free SRAM. HZD_ERROR_RANGE, with nothing written, if any byte is outside it. */
hzd_status_t hzd_sram_write(uint32_t address, const void *bytes, uint16_t count);

/**
 * Tests the SRAM's wiring, not each cell, and leaves its contents as they were. On a fault, `line`
 * (which may be NULL) gets the first bad line's number: D0-D7, A0-A14, or page line 0-3.
 */
hzd_status_t hzd_sram_test(uint8_t *line);

#ifdef __cplusplus
}
#endif

#endif
