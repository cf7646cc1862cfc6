#include "bench.h"

#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_SAVE_MS = 30000
};

bench_t bench;

static void set_brightness(uint8_t percent)
{
    bench.brightness = percent;
}

static hzd_status_t read_clock(hzd_datetime_t *time)
{
    bench.clock_reads++;
    *time = bench.time;
    return bench.clock_status;
}

static hzd_status_t set_clock(const hzd_datetime_t *time)
{
    if (bench.clock_status == HZD_OK || bench.clock_status == HZD_ERROR_CLOCK_NOT_SET) {
        bench.time = *time;
        bench.clock_status = HZD_OK;
    }
    return bench.clock_status;
}

static size_t exchange(uint8_t *frame, size_t length)
{
    for (size_t at = 0; at < length; at++) {
        hzd_modbus_receive(&bench.server, frame[at]);
    }
    length = hzd_modbus_end_frame(&bench.server);
    memcpy(frame, hzd_modbus_reply(&bench.server), length);
    bench_run(1);
    return length;
}

void bench_start(const hzd_font_t *font, uint16_t capacity)
{
    free(bench.config.memory);
    bench = (bench_t){
        .config = {.canvas = &bench.canvas,
                   .font = font,
                   .memory = malloc(capacity), /* So that ASan guards both ends. */
                   .memory_size = capacity,
                   .eeprom_address = REGION_AT,
                   .eeprom_size = (uint16_t)HZD_SIGN_EEPROM_BYTES(capacity),
                   .set_brightness = set_brightness,
                   .read_clock = read_clock,
                   .set_clock = set_clock},
        .eeprom = mock_eeprom_erase(),
        .now_ms = 65000, /* It soon rolls over. */
        .clock_status = HZD_ERROR_CLOCK_NOT_SET,
    };
    bench.eeprom->polls_per_write = 8;
    bench_power_up();
}

hzd_status_t bench_power_up(void)
{
    bench.eeprom->cut_at_write = 0;
    memset(bench.bits, 0x5A, sizeof bench.bits);
    hzd_framebuffer_init(&bench.canvas, bench.bits, WIDTH, HEIGHT);

    const hzd_status_t status = hzd_sign_init(&bench.sign, &bench.config);
    if (status != HZD_ERROR_RANGE) {
        hzd_sign_serve(&bench.sign, &bench.server);
    }
    client = (client_t){.exchange = exchange, .address = bench.sign.address};
    return status;
}

void bench_run(uint32_t ms)
{
    while (ms-- > 0) {
        const uint32_t polls = bench.eeprom->busy_polls;

        hzd_sign_tick(&bench.sign, (uint16_t)++bench.now_ms);
        /* A write ends in time even if nobody asks. */
        if (polls != 0 && bench.eeprom->busy_polls == polls) {
            bench.eeprom->busy_polls--;
        }
        if (bench.after_tick) {
            bench.after_tick();
        }
    }
}

int bench_settle(void)
{
    for (int ms = 0; ms < LONGEST_SAVE_MS && get(11) == 1; ms++) {
    }
    return get(11);
}

void bench_plan_cut(uint32_t count, uint8_t torn_byte)
{
    bench.eeprom->cut_at_write = bench.eeprom->writes + count;
    bench.eeprom->torn_byte = torn_byte;
}

bool bench_is_cut(void)
{
    return bench.eeprom->cut_at_write != 0 && bench.eeprom->writes >= bench.eeprom->cut_at_write;
}

hzd_status_t twin_start(twin_t *twin, const hzd_font_t *font, int16_t width,
                        const programme_t *programme)
{
    const hzd_sign_config_t config = {.canvas = &twin->canvas,
                                      .font = font,
                                      .memory = twin->memory,
                                      .memory_size = sizeof twin->memory};

    memset(twin->bits, 0, sizeof twin->bits);
    hzd_framebuffer_init(&twin->canvas, twin->bits, width, HEIGHT);
    hzd_sign_init(&twin->sign, &config);
    return hzd_sign_play(&twin->sign, hzd_in_ram(programme->bytes), programme->size);
}
