#include "sign.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_SETTINGS = 8,
    SLICES_PER_SCAN = 64
};

sign_t sign;

static unsigned setting(const char *name, unsigned otherwise)
{
    const char *found = strstr(sign.name, name);

    return found ? (unsigned)strtoul(found + strlen(name), NULL, 10) : otherwise;
}

/* The board has no use for the refresh rate. */
static void list_settings(const char *list[MOST_SETTINGS])
{
    static char texts[MOST_SETTINGS][32];
    unsigned count = 0;

    for (const char *at = sign.name; (at = strchr(at, '+')) != NULL;) {
        const int length = (int)strcspn(++at, "-");

        if (strncmp(at, "REFRESH_HZ", (size_t)length) != 0) {
            snprintf(texts[count], sizeof texts[count], "LED_%.*s=%lu", length, at,
                     strtoul(at + length + 1, NULL, 10));
            list[count] = texts[count];
            count++;
        }
    }
}

void sign_power_up(const char *program, const char *variant)
{
    const char *settings[MOST_SETTINGS] = {NULL};
    const unsigned driver = (unsigned)strtoul(variant, NULL, 10);
    char board[32];
    char firmware[128];

    sign.name = variant;
    probes_t probes = {
        .driver = driver,
        .width = setting("WIDTH-", driver == 4094  ? 160
                                   : driver == 595 ? 64
                                                   : 16),
        .enable = PORTS_FIRST('B') + (driver == 154 ? 6 : 5),
        .latch = PORTS_FIRST('B') + 4,
        .address = PORTS_FIRST(is_on_mega() ? 'L' : 'F'),
        .enable_high = setting("ENABLE_HIGH-", driver == 4094),
    };
    simulator_config_t config = {.board = board, .settings = settings, .seed = 1};

    if (strcmp(variant, "595-rewired") == 0) {
        probes = (probes_t){
            595, 24, PORTS_FIRST('B') + 7, PORTS_FIRST('E') + 3, PORTS_FIRST('D') + 4, false};
        config.board_header = REWIRED_HEADER;
    } else if (driver != 154) {
        config.rom = HZD_FONT_ROM;
    }
    list_settings(settings);
    snprintf(board, sizeof board, "sign-%u", driver);
    snprintf(firmware, sizeof firmware, "%s-%s", program, variant);
    avr_board_open_on(firmware, config);
    analyser_attach(&sign.wire, avr_board.simulator, probes);
    sign.line_bytes = probes.width / 8;
    sign.refresh_hz = setting("REFRESH_HZ-", 120);
}

void sign_open(const char *variant)
{
    sign_power_up("scan", variant);
    sign.picture = avr_board_variable("picture", (size_t)sign.line_bytes * LINES);
    sign_run(sign.refresh_hz * 0.005);
    assert_int_equal(*avr_board_variable("order", 1), ORDER_NONE);
}

void sign_run(double scans)
{
    if (simulator_run(avr_board.simulator, scans / sign.refresh_hz, NULL, NULL) !=
        SIMULATOR_TIMED_OUT) {
        fail_msg("%s stopped: %s", sign.name, simulator_fault(avr_board.simulator));
    }
}

const pulse_t *sign_record(double scans)
{
    sign.wire.count = 0;
    sign_run(scans);
    for (unsigned i = 0; i + LINES <= sign.wire.count; i++) {
        if (sign.wire.pulses[i].address == 0) {
            return &sign.wire.pulses[i];
        }
    }
    fail_msg("%s made no whole scan", sign.name);
    return NULL;
}

void sign_order(uint8_t order)
{
    *avr_board_variable("order", 1) = order;
}

static void await_zero(const char *name)
{
    const uint8_t *variable = avr_board_variable(name, 1);

    for (unsigned slice = 0; *variable != 0; slice++) {
        assert_in_range(slice, 0, 20 * SLICES_PER_SCAN);
        sign_run(1.0 / SLICES_PER_SCAN);
    }
}

void sign_do(uint8_t order, uint8_t amount)
{
    *avr_board_variable("amount", 1) = amount;
    sign_order(order);
    await_zero("order");
}

void sign_show(void)
{
    sign_do(ORDER_DRAW, 0);
    sign_do(ORDER_SHOW, 0);
    await_zero("is_busy");
}

unsigned sign_word(const char *name)
{
    const uint8_t *bytes = avr_board_variable(name, 2);

    return (unsigned)bytes[1] << 8 | bytes[0];
}
