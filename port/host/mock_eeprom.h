/* The EEPROM behind the host port's hzd_port_eeprom_... calls. Its power can fail at any write. */
#ifndef HZD_MOCK_EEPROM_H
#define HZD_MOCK_EEPROM_H

#include <stdbool.h>
#include <stdint.h>

enum {
    MOCK_EEPROM_SIZE = 4096
};

typedef struct {
    uint8_t bytes[MOCK_EEPROM_SIZE];
    uint32_t writes;          /* Started so far. */
    uint32_t cut_at_write;    /* Counting from 1; 0 for never. The writes after it are lost. */
    uint8_t torn_byte;        /* What that write leaves. */
    uint32_t polls_per_write; /* How often a write answers "busy". */
    uint32_t busy_polls;      /* Of those, the ones still to come. */
} mock_eeprom_t;

/** Gives a blank EEPROM. Using it while busy, or past its end, aborts the program. */
mock_eeprom_t *mock_eeprom_erase(void);

#endif
