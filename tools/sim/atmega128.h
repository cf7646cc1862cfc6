/* The ATmega128 as its data sheet has it. Registers are given by data address. */
#ifndef HZD_SIM_ATMEGA128_H
#define HZD_SIM_ATMEGA128_H

#define MCU_NAME              "atmega128"
#define MCU_CYCLES_PER_SECOND 16000000U
#define MCU_NS(cycles)        ((cycles)*125U / 2U) /* 62.5 ns each */

#define MCU_FLASH_SIZE  0x20000U
#define MCU_FLASH_WORDS (MCU_FLASH_SIZE / 2)
#define MCU_EEPROM_SIZE 0x1000U
#define MCU_REGISTERS   32U
#define MCU_RAM_START   0x0100U
#define MCU_RAM_END     0x1100U /* the first external address */

#define MCU_OCDR  0x42U
#define MCU_MCUCR 0x55U
#define MCU_RAMPZ 0x5BU
#define MCU_SPL   0x5DU
#define MCU_SPH   0x5EU
#define MCU_XMCRB 0x6CU
#define MCU_XMCRA 0x6DU

#define MCUCR_SRE        0x80U
#define MCUCR_SRW10      0x40U
#define MCUCR_SE         0x20U
#define XMCRA_SRL        0x70U
#define XMCRA_SRL_SHIFT  4
#define XMCRA_SRW0       0x0CU
#define XMCRA_SRW0_SHIFT 2
#define XMCRA_SRW11      0x02U
#define XMCRB_XMM        0x07U
#define RAMPZ_RAMPZ0     0x01U

#endif
