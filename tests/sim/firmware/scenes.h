/* What a test asks of mono.c, inputs.c, eeprom.c or sign.c, through its variable `scene`. */
#ifndef SIM_FIRMWARE_SCENES_H
#define SIM_FIRMWARE_SCENES_H

enum {
    MONO_DRAW,
    MONO_HAMMER,
    MONO_RESET_LATE,
    MONO_SHORT_PULSE,
    MONO_EARLY_READ,
    MONO_IGNORE_BUSY,
    MONO_FIGHT,
    MONO_READ_TWO,
    MONO_ENABLE_BUS,
    MONO_READ_ROM,
    MONO_ROM_UNSELECTED,
    MONO_ROM_PAGE_FLOATING,
    MONO_BELOW_ROM,
};

enum {
    INPUTS_POLL,
    INPUTS_NO_PULL_UPS,
    INPUTS_SCAN,
    INPUTS_SCAN_IN_HASTE,
    INPUTS_EDGE_INTERRUPT,
    INPUTS_LEVEL_INTERRUPT,
};

enum {
    EEPROM_WRITE,
    EEPROM_WRITE_AND_HALT,
    EEPROM_LATE_STROBE,
    EEPROM_MEDDLE,
    EEPROM_BY_INTERRUPT,
    EEPROM_READ,
};

enum {
    SIGN_SOUND,
    SIGN_UNBLANKED,
    SIGN_STALLED,
    SIGN_FAST_CLOCK,
    SIGN_DIM_LINE,
    SIGN_HALT_LIT,
    SIGN_NO_DRIVER,
    SIGN_LATE_DRIVER,
    SIGN_SILENT_DRIVER,
    SIGN_EARLY_RELEASE,
    SIGN_LATE_RELEASE,
    SIGN_HALT_DRIVING,
};

#ifdef __AVR__
volatile unsigned char scene __attribute__((section(".noinit")));
#endif

#define ADC_CONVERSIONS 4

enum {
    ADC_SINGLY,
    ADC_FREELY,
    ADC_SLOWLY
};

#endif
