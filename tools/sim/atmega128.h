/* The ATmega128 as its data sheet has it. Registers are given by data address. */
#ifndef HZD_SIM_ATMEGA128_H
#define HZD_SIM_ATMEGA128_H

#define MCU_NAME              "atmega128"
#define MCU_CYCLES_PER_SECOND 16000000U
#define MCU_NS(cycles)        ((cycles)*125U / 2U) /* 62.5 ns each */
#define MCU_CYCLES(ns)        ((ns)*2U / 125U)

#define MCU_FLASH_SIZE  0x20000U
#define MCU_FLASH_WORDS (MCU_FLASH_SIZE / 2)
#define MCU_EEPROM_SIZE 0x1000U
#define MCU_REGISTERS   32U
#define MCU_RAM_START   0x0100U
#define MCU_RAM_END     0x1100U /* the first external address */

#define MCU_VECTORS             35U
#define MCU_VECTOR_SIZE         4U
#define MCU_VECTOR_INT0         1U
#define MCU_VECTOR_TIMER1_CAPT  11U
#define MCU_VECTOR_TIMER1_COMPA 12U
#define MCU_VECTOR_TIMER1_COMPB 13U
#define MCU_VECTOR_TIMER1_OVF   14U
#define MCU_VECTOR_SPI          17U
#define MCU_VECTOR_USART0_RX    18U
#define MCU_VECTOR_USART0_TX    20U
#define MCU_VECTOR_EE_READY     22U
#define MCU_VECTOR_TIMER1_COMPC 24U
#define MCU_VECTOR_TWI          33U

#define MCU_UBRR0L 0x29U
#define MCU_UCSR0B 0x2AU
#define MCU_UCSR0A 0x2BU
#define MCU_UDR0   0x2CU
#define MCU_SPCR   0x2DU
#define MCU_SPSR   0x2EU
#define MCU_SPDR   0x2FU
#define MCU_EECR   0x3CU
#define MCU_EEDR   0x3DU
#define MCU_EEARL  0x3EU
#define MCU_EEARH  0x3FU
#define MCU_OCDR   0x42U
#define MCU_MCUCR  0x55U
#define MCU_TIFR   0x56U
#define MCU_TIMSK  0x57U
#define MCU_EIFR   0x58U
#define MCU_EIMSK  0x59U
#define MCU_EICRB  0x5AU
#define MCU_RAMPZ  0x5BU
#define MCU_SPL    0x5DU
#define MCU_SPH    0x5EU
#define MCU_EICRA  0x6AU
#define MCU_XMCRB  0x6CU
#define MCU_XMCRA  0x6DU
#define MCU_TWBR   0x70U
#define MCU_TWSR   0x71U
#define MCU_TWDR   0x73U
#define MCU_TWCR   0x74U
#define MCU_ETIFR  0x7CU
#define MCU_ETIMSK 0x7DU
#define MCU_UBRR0H 0x90U
#define MCU_UCSR0C 0x95U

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

#define TWCR_TWINT    0x80U
#define TWCR_TWEA     0x40U
#define TWCR_TWSTA    0x20U
#define TWCR_TWSTO    0x10U
#define TWCR_TWWC     0x08U
#define TWCR_TWEN     0x04U
#define TWCR_WRITABLE 0x75U
#define TWSR_TWPS     0x03U

#define TCCRA_WGM  0x03U
#define TCCRB_WGM  0x18U
#define TCCRB_CS   0x07U
#define TCCRC_FOCA 0x80U

#define SPCR_SPE   0x40U
#define SPCR_DORD  0x20U
#define SPCR_MSTR  0x10U
#define SPCR_CPOL  0x08U
#define SPCR_CPHA  0x04U
#define SPCR_SPR   0x03U
#define SPSR_SPIF  0x80U
#define SPSR_WCOL  0x40U
#define SPSR_SPI2X 0x01U

#define EECR_EERIE 0x08U
#define EECR_EEMWE 0x04U
#define EECR_EEWE  0x02U
#define EECR_EERE  0x01U

#define UCSRA_RXC        0x80U
#define UCSRA_TXC        0x40U
#define UCSRA_UDRE       0x20U
#define UCSRA_DOR        0x08U
#define UCSRA_U2X        0x02U
#define UCSRA_MPCM       0x01U
#define UCSRB_RXEN       0x10U
#define UCSRB_TXEN       0x08U
#define UCSRB_UCSZ2      0x04U
#define UCSRC_UPM1       0x20U
#define UCSRC_USBS       0x08U
#define UCSRC_UCSZ       0x06U
#define UCSRC_UCSZ_SHIFT 1
#define UBRRH_BITS       0x0FU

#endif
