#include "bank.h"

#include <string.h>

/* That a range stops at 65,535 is left to the server. */
static bool exists(uint16_t first, uint8_t count)
{
    return first >= BANK_MIRROR || first + count <= BANK_REGISTERS;
}

static hzd_modbus_result_t read_bank(void *context, hzd_modbus_table_t table, uint16_t first,
                                     uint8_t count, uint8_t *values)
{
    const bank_t *bank = context;

    if (!exists(first, count)) {
        return HZD_MODBUS_ILLEGAL_ADDRESS;
    }
    for (uint8_t i = 0; i < count; i++) {
        const uint16_t place = (uint16_t)(first % BANK_REGISTERS + i);

        hzd_modbus_put(values, i,
                       table == HZD_MODBUS_INPUT ? (uint16_t)(place + BANK_INPUT_OFFSET)
                                                 : bank->holding[place]);
    }
    return HZD_MODBUS_OK;
}

static hzd_modbus_result_t check_bank(void *context, uint16_t first, uint8_t count,
                                      const uint8_t *values)
{
    (void)context;
    if (!exists(first, count)) {
        return HZD_MODBUS_ILLEGAL_ADDRESS;
    }
    for (uint8_t i = 0; i < count; i++) {
        if (hzd_modbus_get(values, i) == BANK_REFUSED_VALUE) {
            return HZD_MODBUS_ILLEGAL_VALUE;
        }
    }
    return HZD_MODBUS_OK;
}

static hzd_modbus_result_t write_bank(void *context, uint16_t first, uint8_t count,
                                      const uint8_t *values)
{
    bank_t *bank = context;

    if (hzd_modbus_get(values, 0) == BANK_FAILING_VALUE) {
        return HZD_MODBUS_DEVICE_FAILURE;
    }
    if (hzd_modbus_get(values, 0) == BANK_FAILING_VALUE + 1) {
        return HZD_MODBUS_BUSY;
    }
    for (uint8_t i = 0; i < count; i++) {
        bank->holding[first % BANK_REGISTERS + i] = hzd_modbus_get(values, i);
    }
    bank->writes++;
    return HZD_MODBUS_OK;
}

static uint8_t identify_bank(void *context, uint8_t bytes[HZD_MODBUS_IDENTITY_BYTES])
{
    (void)context;
    memcpy(bytes, BANK_IDENTITY, sizeof BANK_IDENTITY - 1);
    return sizeof BANK_IDENTITY - 1;
}

hzd_modbus_registers_t bank_registers(bank_t *bank)
{
    return (hzd_modbus_registers_t){read_bank, check_bank, write_bank, identify_bank, bank};
}
