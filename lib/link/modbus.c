#include "modbus_frame.h"

#include <string.h>

enum {
    CRC_BYTES = 2,
    ENVELOPE_BYTES = HZD_MODBUS_DATA_AT + CRC_BYTES,
    EXCEPTION_FLAG = 0x80,
    SPOILED_LENGTH = HZD_MODBUS_FRAME_BYTES + 1,

    /* In a request's data. The two words are the first register, and a count or a value. */
    SECOND_WORD_AT = 2,
    TWO_WORDS_BYTES = 4,
    BYTE_COUNT_AT = 4,
    VALUES_AT = 5
};

/* What lies between the function and the CRC: first the request's, then the reply's. */
typedef struct {
    uint8_t *bytes;
    uint8_t length;
} data_t;

static bool runs_past_the_last_register(uint16_t first, uint8_t count)
{
    return (uint16_t)(first + count - 1) < first;
}

static hzd_modbus_result_t read_many(const hzd_modbus_registers_t *registers,
                                     hzd_modbus_table_t table, data_t *data)
{
    const uint16_t first = hzd_modbus_get(data->bytes, 0);
    const uint16_t count = hzd_modbus_get(data->bytes, 1);

    if (data->length != TWO_WORDS_BYTES || count == 0 || count > HZD_MODBUS_MOST_READ) {
        return HZD_MODBUS_ILLEGAL_VALUE;
    }
    if (runs_past_the_last_register(first, (uint8_t)count)) {
        return HZD_MODBUS_ILLEGAL_ADDRESS;
    }
    data->bytes[0] = (uint8_t)(2 * count);
    data->length = (uint8_t)(1 + 2 * count);
    return registers->read(registers->context, table, first, (uint8_t)count, data->bytes + 1);
}

static hzd_modbus_result_t check_and_write(const hzd_modbus_registers_t *registers, data_t *data,
                                           uint8_t count, const uint8_t *values)
{
    const uint16_t first = hzd_modbus_get(data->bytes, 0);

    if (runs_past_the_last_register(first, count)) {
        return HZD_MODBUS_ILLEGAL_ADDRESS;
    }
    if (registers->check) {
        const hzd_modbus_result_t result =
            registers->check(registers->context, first, count, values);

        if (result != HZD_MODBUS_OK) {
            return result;
        }
    }
    data->length = TWO_WORDS_BYTES;
    return registers->write(registers->context, first, count, values);
}

static hzd_modbus_result_t write_one(const hzd_modbus_registers_t *registers, data_t *data)
{
    if (data->length != TWO_WORDS_BYTES) {
        return HZD_MODBUS_ILLEGAL_VALUE;
    }
    return check_and_write(registers, data, 1, data->bytes + SECOND_WORD_AT);
}

static hzd_modbus_result_t write_many(const hzd_modbus_registers_t *registers, data_t *data)
{
    const uint16_t count = hzd_modbus_get(data->bytes, 1);

    if (count == 0 || count > HZD_MODBUS_MOST_WRITTEN || data->length != VALUES_AT + 2 * count ||
        data->bytes[BYTE_COUNT_AT] != 2 * count) {
        return HZD_MODBUS_ILLEGAL_VALUE;
    }
    return check_and_write(registers, data, (uint8_t)count, data->bytes + VALUES_AT);
}

static hzd_modbus_result_t identify(const hzd_modbus_registers_t *registers, data_t *data)
{
    if (data->length != 0) {
        return HZD_MODBUS_ILLEGAL_VALUE;
    }
    const uint8_t length = registers->identify(registers->context, data->bytes + 1);

    data->bytes[0] = length;
    data->length = (uint8_t)(1 + length);
    return length <= HZD_MODBUS_IDENTITY_BYTES ? HZD_MODBUS_OK : HZD_MODBUS_DEVICE_FAILURE;
}

static hzd_modbus_result_t perform(const hzd_modbus_registers_t *registers, uint8_t function,
                                   data_t *data)
{
    if ((function == HZD_MODBUS_HOLDING || function == HZD_MODBUS_INPUT) && registers->read) {
        return read_many(registers, (hzd_modbus_table_t)function, data);
    }
    if (function == HZD_MODBUS_WRITE_ONE && registers->write) {
        return write_one(registers, data);
    }
    if (function == HZD_MODBUS_WRITE_MANY && registers->write) {
        return write_many(registers, data);
    }
    if (function == HZD_MODBUS_IDENTIFY && registers->identify) {
        return identify(registers, data);
    }
    return HZD_MODBUS_ILLEGAL_FUNCTION;
}

bool hzd_modbus_is_request(const hzd_modbus_t *server, uint16_t length)
{
    const uint8_t *frame = server->frame;

    /* An exception is a reply. Two servers at one address would trade them for ever. */
    if (length < ENVELOPE_BYTES || length > HZD_MODBUS_FRAME_BYTES ||
        (frame[HZD_MODBUS_FUNCTION_AT] & EXCEPTION_FLAG)) {
        return false;
    }
    const bool for_us = frame[HZD_MODBUS_ADDRESS_AT] == HZD_MODBUS_BROADCAST
                            ? hzd_modbus_is_broadcast_write(server)
                            : frame[HZD_MODBUS_ADDRESS_AT] == server->address;

    /* Taken together with its own CRC, a frame has a CRC of zero. */
    return for_us && hzd_modbus_crc(frame, length) == 0;
}

uint16_t hzd_modbus_serve(hzd_modbus_t *server, uint16_t length)
{
    uint8_t *frame = server->frame;
    data_t data = {frame + HZD_MODBUS_DATA_AT, (uint8_t)(length - ENVELOPE_BYTES)};
    const hzd_modbus_result_t result =
        perform(&server->registers, frame[HZD_MODBUS_FUNCTION_AT], &data);

    if (frame[HZD_MODBUS_ADDRESS_AT] == HZD_MODBUS_BROADCAST) {
        return 0;
    }
    if (result != HZD_MODBUS_OK) {
        frame[HZD_MODBUS_FUNCTION_AT] |= EXCEPTION_FLAG;
        data.bytes[0] = (uint8_t)result;
        data.length = 1;
    }
    const uint16_t crc_at = (uint16_t)(HZD_MODBUS_DATA_AT + data.length);
    const uint16_t crc = hzd_modbus_crc(frame, crc_at);

    frame[crc_at] = (uint8_t)crc;
    frame[crc_at + 1] = (uint8_t)(crc >> 8);
    return (uint16_t)(crc_at + CRC_BYTES);
}

hzd_status_t hzd_modbus_init(hzd_modbus_t *server, uint8_t address,
                             const hzd_modbus_registers_t *registers)
{
    memset(server, 0, sizeof *server);
    server->registers = *registers;
    return hzd_modbus_set_address(server, address);
}

hzd_status_t hzd_modbus_set_address(hzd_modbus_t *server, uint8_t address)
{
    if (address == HZD_MODBUS_BROADCAST || address > HZD_MODBUS_LAST_ADDRESS) {
        return HZD_ERROR_RANGE;
    }
    server->address = address;
    return HZD_OK;
}

uint8_t hzd_modbus_address(const hzd_modbus_t *server)
{
    return server->address;
}

void hzd_modbus_receive(hzd_modbus_t *server, uint8_t byte)
{
    if (server->length < HZD_MODBUS_FRAME_BYTES) {
        server->frame[server->length++] = byte;
    } else {
        hzd_modbus_spoil(server);
    }
}

void hzd_modbus_spoil(hzd_modbus_t *server)
{
    server->length = SPOILED_LENGTH;
}

uint16_t hzd_modbus_end_frame(hzd_modbus_t *server)
{
    const uint16_t length = server->length;

    server->length = 0;
    return hzd_modbus_is_request(server, length) ? hzd_modbus_serve(server, length) : 0;
}

const uint8_t *hzd_modbus_reply(const hzd_modbus_t *server)
{
    return server->frame;
}
