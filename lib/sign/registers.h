/* The callbacks of a sign's Modbus server. Their context is the hzd_sign_t. */
#ifndef HZD_REGISTERS_H
#define HZD_REGISTERS_H

#include "sign/register_map.h"

#include <hzd/sign.h>

/* The value of one of the three registers of a commit. */
#define HZD_COMMIT(sign, number) ((sign)->commit[(number)-HZD_REGISTER_COMMIT_TEMPORARY])

static inline bool hzd_is_within(uint16_t number, uint16_t first, uint16_t last)
{
    return number >= first && number <= last;
}

/* The bytes of these registers, or NULL unless all are in the staging area. */
uint8_t *hzd_staging_registers(const hzd_sign_t *sign, uint16_t first, uint8_t count);

hzd_modbus_result_t hzd_read_registers(void *context, hzd_modbus_table_t table, uint16_t first,
                                       uint8_t count, uint8_t *values);
uint8_t hzd_identify_sign(void *context, uint8_t *bytes);

#endif
