#include "link/modbus_frame.h"
#include "sign/draft.h"
#include "sign/plain_text.h"
#include "sign/player.h"
#include "sign/programme.h"
#include "sign/registers.h"
#include "sign/setup.h"
#include "sign/staging.h"
#include "sign/timekeeping.h"

#include <string.h>

enum {
    DEFAULT_HOLD_MS = 2000
};

/* A write stays within one block. */
static bool is_writable(uint16_t first, uint16_t last)
{
    if (first >= HZD_REGISTER_TEXT_TEMPORARY) {
        return first <= HZD_REGISTER_TEXT && last < HZD_REGISTER_TEXT_END;
    }
    if (first >= HZD_REGISTER_COMMIT_TEMPORARY) {
        return last <= HZD_REGISTER_COMMIT_CHECKSUM;
    }
    if (first >= HZD_REGISTER_YEAR) {
        return first == HZD_REGISTER_YEAR && last == HZD_REGISTER_SECOND;
    }
    if (first >= HZD_REGISTER_FLOOR) {
        return last <= HZD_REGISTER_LIVE_BRIGHTNESS;
    }
    return first >= HZD_REGISTER_ADDRESS && last <= HZD_REGISTER_COMMAND;
}

static bool is_allowed(const hzd_sign_t *sign, uint8_t number, uint16_t value)
{
    switch (number) {
    case HZD_REGISTER_ADDRESS:
        return hzd_is_within(value, 1, HZD_MODBUS_LAST_ADDRESS) &&
               sign->server->frame[HZD_MODBUS_ADDRESS_AT] != HZD_MODBUS_BROADCAST;
    case HZD_REGISTER_BRIGHTNESS:
    case HZD_REGISTER_LIVE_BRIGHTNESS:
    case HZD_REGISTER_LEVEL:
        return value <= HZD_MOST_PER_CENT;
    case HZD_REGISTER_COMMAND:
        return value <= HZD_COMMAND_BLANK;
    case HZD_REGISTER_ARROW:
        return value <= HZD_ARROW_MOVING_DOWN;
    case HZD_REGISTER_COMMIT_TEMPORARY:
    case HZD_REGISTER_TEXT_TEMPORARY:
    case HZD_REGISTER_TEXT_FIELDS:
        return value <= 1;
    case HZD_REGISTER_TEXT_ENCODING:
        return value <= HZD_TEXT_UTF8_LOW_FIRST;
    case HZD_REGISTER_TEXT_FLAGS:
        return (value & HZD_MESSAGE_KNOWN_FLAGS) == value;
    case HZD_REGISTER_TEXT_ENTRY:
    case HZD_REGISTER_TEXT_EXIT:
        return value < HZD_EFFECT_COUNT;
    default:
        return value <= UINT8_MAX ||
               !hzd_is_within(number, HZD_REGISTER_MONTH, HZD_REGISTER_SECOND);
    }
}

/* False if there is no such time. */
static bool take_time(hzd_datetime_t *time, const uint8_t *values)
{
    time->year = hzd_modbus_get(values, 0);
    time->month = (uint8_t)hzd_modbus_get(values, HZD_REGISTER_MONTH - HZD_REGISTER_YEAR);
    time->day = (uint8_t)hzd_modbus_get(values, HZD_REGISTER_DAY - HZD_REGISTER_YEAR);
    time->hour = (uint8_t)hzd_modbus_get(values, HZD_REGISTER_HOUR - HZD_REGISTER_YEAR);
    time->minute = (uint8_t)hzd_modbus_get(values, HZD_REGISTER_MINUTE - HZD_REGISTER_YEAR);
    time->second = (uint8_t)hzd_modbus_get(values, HZD_REGISTER_SECOND - HZD_REGISTER_YEAR);
    time->weekday = hzd_weekday(time->year, time->month, time->day);
    return hzd_datetime_is_valid(time);
}

static hzd_modbus_result_t check(void *context, uint16_t first, uint8_t count,
                                 const uint8_t *values)
{
    const hzd_sign_t *sign = context;

    if (hzd_staging_registers(sign, first, count) != NULL) {
        return HZD_MODBUS_OK;
    }
    if (!is_writable(first, (uint16_t)(first + count - 1))) {
        return HZD_MODBUS_ILLEGAL_ADDRESS;
    }
    for (uint8_t index = 0; index < count; index++) {
        if (!is_allowed(sign, (uint8_t)(first + index), hzd_modbus_get(values, index))) {
            return HZD_MODBUS_ILLEGAL_VALUE;
        }
    }
    return HZD_MODBUS_OK;
}

static void store(hzd_sign_t *sign, uint8_t number, uint16_t value)
{
    if (number >= HZD_REGISTER_TEXT_TEMPORARY) {
        HZD_TEXT_STYLE(sign, number) = value;
    } else if (number >= HZD_REGISTER_COMMIT_TEMPORARY) {
        HZD_COMMIT(sign, number) = value;
    } else if (number == HZD_REGISTER_ADDRESS) {
        hzd_setup_set_address(sign, (uint8_t)value);
        hzd_modbus_set_address(sign->server, sign->address);
    } else if (number == HZD_REGISTER_BRIGHTNESS || number == HZD_REGISTER_LIVE_BRIGHTNESS) {
        hzd_setup_set_brightness(sign, (uint8_t)value, number == HZD_REGISTER_BRIGHTNESS);
    } else if (number == HZD_REGISTER_FLOOR) {
        sign->live.floor = (int16_t)value;
    } else if (number == HZD_REGISTER_ARROW) {
        sign->live.arrow = (uint8_t)value;
    } else if (number == HZD_REGISTER_LEVEL) {
        sign->live.level = (uint8_t)value;
    } else if (value != HZD_COMMAND_NONE) {
        hzd_player_restart(sign, value == HZD_COMMAND_BLANK);
    }
}

static hzd_modbus_result_t report(hzd_sign_t *sign, hzd_sign_result_t result)
{
    sign->result = (uint8_t)result;
    return result == HZD_RESULT_OK     ? HZD_MODBUS_OK
           : result == HZD_RESULT_BUSY ? HZD_MODBUS_BUSY
                                       : HZD_MODBUS_ILLEGAL_VALUE;
}

static hzd_modbus_result_t stage(hzd_sign_t *sign, uint8_t *to, const uint8_t *bytes, uint8_t count)
{
    hzd_draft_drop(sign);
    if (hzd_staging_claim(sign, (uint16_t)(to - sign->config.memory + count)) != HZD_RESULT_OK) {
        return HZD_MODBUS_BUSY;
    }
    memcpy(to, bytes, count);
    return HZD_MODBUS_OK;
}

static hzd_modbus_result_t set_time(hzd_sign_t *sign, const uint8_t *values)
{
    hzd_datetime_t time;

    if (!take_time(&time, values)) {
        return HZD_MODBUS_ILLEGAL_VALUE;
    }
    return hzd_time_set(sign, &time) ? HZD_MODBUS_OK : HZD_MODBUS_DEVICE_FAILURE;
}

static hzd_modbus_result_t commit(hzd_sign_t *sign)
{
    hzd_draft_drop(sign);
    return report(sign, hzd_staging_commit(sign, HZD_COMMIT(sign, HZD_REGISTER_COMMIT_SIZE),
                                           HZD_COMMIT(sign, HZD_REGISTER_COMMIT_CHECKSUM),
                                           HZD_COMMIT(sign, HZD_REGISTER_COMMIT_TEMPORARY) == 0));
}

static hzd_modbus_result_t write_registers(void *context, uint16_t first, uint8_t count,
                                           const uint8_t *values)
{
    hzd_sign_t *sign = context;
    uint8_t *staged = hzd_staging_registers(sign, first, count);

    if (staged != NULL) {
        return stage(sign, staged, values, (uint8_t)(2 * count));
    }
    if (first == HZD_REGISTER_YEAR) {
        return set_time(sign, values);
    }
    for (uint8_t number = (uint8_t)first; count != 0; number++, count--, values += 2) {
        if (number == HZD_REGISTER_TEXT) {
            return report(sign, hzd_show_plain_text(sign, values, count));
        }
        store(sign, number, hzd_modbus_get(values, 0));
        if (number == HZD_REGISTER_COMMIT_CHECKSUM) {
            return commit(sign);
        }
    }
    return HZD_MODBUS_OK;
}

void hzd_sign_serve(hzd_sign_t *sign, hzd_modbus_t *server)
{
    const hzd_modbus_registers_t registers = {hzd_read_registers, check, write_registers,
                                              hzd_identify_sign, sign};

    sign->server = server;
    HZD_TEXT_STYLE(sign, HZD_REGISTER_TEXT_FLAGS) = HZD_ALIGN_CENTRE;
    HZD_TEXT_STYLE(sign, HZD_REGISTER_TEXT_HOLD_MS) = DEFAULT_HOLD_MS;
    hzd_modbus_init(server, sign->address, &registers);
}
