#include "sign/status.h"

#include "base/progress.h"
#include "sign/clock_time.h"

#include <hzd/effects.h>

#include <stdio.h>

#define WORD_FOR(words, value)                                                                     \
    ((value) < sizeof(words) / sizeof *(words) ? (words)[value] : "unknown")

const choice_t arrow_choices[] = {{"none", HZD_ARROW_NONE},
                                  {"up", HZD_ARROW_UP},
                                  {"down", HZD_ARROW_DOWN},
                                  {"moving-up", HZD_ARROW_MOVING_UP},
                                  {"moving-down", HZD_ARROW_MOVING_DOWN},
                                  {0}};

static void print_clock(const uint16_t *registers)
{
    static const char *const states[] = {[HZD_CLOCK_STATE_NEVER_SET] = "never set",
                                         [HZD_CLOCK_STATE_FAULT] = "faulty",
                                         [HZD_CLOCK_STATE_NOT_FITTED] = "not fitted"};
    const uint16_t state = registers[HZD_REGISTER_CLOCK_STATE];
    const hzd_datetime_t time = {.year = registers[HZD_REGISTER_YEAR],
                                 .month = (uint8_t)registers[HZD_REGISTER_MONTH],
                                 .day = (uint8_t)registers[HZD_REGISTER_DAY],
                                 .hour = (uint8_t)registers[HZD_REGISTER_HOUR],
                                 .minute = (uint8_t)registers[HZD_REGISTER_MINUTE],
                                 .second = (uint8_t)registers[HZD_REGISTER_SECOND]};
    const clock_text_t text = clock_time_text(&time);

    printf("clock: %s\n", state == HZD_CLOCK_STATE_RUNNING ? text.text : WORD_FOR(states, state));
}

void status_print(const remote_t *remote)
{
    static const char *const storage[] = {[HZD_STORAGE_SAVED] = "saved",
                                          [HZD_STORAGE_SAVING] = "saving",
                                          [HZD_STORAGE_TEMPORARY] = "temporary",
                                          [HZD_STORAGE_FAILED] = "failed"};
    const uint16_t *registers = remote->registers;
    const uint16_t arrow = registers[HZD_REGISTER_ARROW];

    printf("address: %d\n", remote->address);
    printf("size: %dx%d\n", registers[HZD_REGISTER_WIDTH], registers[HZD_REGISTER_HEIGHT]);
    printf("capacity: %d bytes\n", registers[HZD_REGISTER_CAPACITY]);
    printf("programme: %d bytes, checksum %04X\n", registers[HZD_REGISTER_SHOWN_SIZE],
           registers[HZD_REGISTER_SHOWN_CHECKSUM]);
    printf("storage: %s\n", registers[HZD_REGISTER_FEATURES] & HZD_FEATURE_STORAGE
                                ? WORD_FOR(storage, registers[HZD_REGISTER_STORAGE])
                                : "not fitted");
    printf("brightness: %d%%\n", registers[HZD_REGISTER_BRIGHTNESS]);
    print_clock(registers);
    printf("floor: %d\n", (int16_t)registers[HZD_REGISTER_FLOOR]);
    printf("arrow: %s\n", arrow <= HZD_ARROW_MOVING_DOWN ? arrow_choices[arrow].word : "unknown");
    printf("level: %d%%\n", registers[HZD_REGISTER_LEVEL]);
    printf("register map: version %d\n", registers[HZD_REGISTER_MAP_VERSION]);
}

static void print_found(const remote_t *remote, line_result_t result)
{
    const uint16_t *registers = remote->registers;

    if (result == LINE_GARBLED) {
        printf("%d: garbled answers; two signs may share this address\n", remote->address);
    } else if (result == LINE_REFUSED || registers[HZD_REGISTER_MAGIC] != HZD_SIGN_MAGIC) {
        printf("%d: a device that is not an hzd sign\n", remote->address);
    } else {
        printf("%d: sign %dx%d, shows %d bytes, checksum %04X\n", remote->address,
               registers[HZD_REGISTER_WIDTH], registers[HZD_REGISTER_HEIGHT],
               registers[HZD_REGISTER_SHOWN_SIZE], registers[HZD_REGISTER_SHOWN_CHECKSUM]);
    }
    fflush(stdout);
}

command_status_t status_scan(line_t *line, const addresses_t *addresses, problem_t *problem)
{
    const serial_settings_t *serial = &line->settings.serial;
    progress_t progress = progress_start("Scanning", (size_t)addresses->count);
    bool has_answer = false;

    for (int address = 1; address <= HZD_MODBUS_LAST_ADDRESS; address++) {
        remote_t remote = {.line = line, .address = address, .problem = problem};

        if (!addresses->has[address]) {
            continue;
        }
        const line_result_t result =
            line_probe(line, address, 0, HZD_REGISTER_SHOWN_CHECKSUM + 1, remote.registers);

        if (result != LINE_SILENT) {
            progress_end(&progress);
            if (result == LINE_BROKEN) {
                remote_check(&remote, "a read", result);
                return remote.status;
            }
            print_found(&remote, result);
            has_answer = true;
        }
        progress_step(&progress);
    }
    progress_end(&progress);
    if (!has_answer) {
        problem_about(problem, serial->device,
                      "no answer from any sign at %d 8%c%d; check the power and the A and B wires",
                      serial->baud, serial->parity, serial->stop_bits);
    }
    return has_answer ? COMMAND_DONE : COMMAND_NO_ANSWER;
}
