/* The registers that the tests serve, on the PC and on the AVR. */
#ifndef HZD_TESTS_BANK_H
#define HZD_TESTS_BANK_H

#include <hzd/modbus.h>

enum {
    BANK_ADDRESS = 17,
    BANK_REGISTERS = 128,    /* In each table. They repeat at the top, from BANK_MIRROR. */
    BANK_INPUT_OFFSET = 2,   /* An input register holds its own place in the table, plus this. */
    BANK_FAILING_VALUE = 404 /* `write` fails on this as a first value, and is busy on the next. */
};

#define BANK_MIRROR        0xFF80U
#define BANK_REFUSED_VALUE 0xDEADU
#define BANK_IDENTITY      "\x42\xFFhzd"

typedef struct {
    uint16_t holding[BANK_REGISTERS];
    uint16_t writes;
} bank_t;

hzd_modbus_registers_t bank_registers(bank_t *bank);

#endif
