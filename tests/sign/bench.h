/* A sign on the PC, with the mock EEPROM, a clock that the test moves, and the client's line. */
#ifndef HZD_TESTS_BENCH_H
#define HZD_TESTS_BENCH_H

#include "client.h"
#include "mock_eeprom.h"

#include <hzd/framebuffer.h>
#include <hzd/sign.h>

enum {
    WIDTH = 160,
    HEIGHT = 16,
    FRAME_BYTES = HZD_FRAMEBUFFER_BYTES(WIDTH, HEIGHT),
    REGION_AT = 100
};

typedef struct {
    hzd_sign_config_t config; /* A test may change it before a power-up. */
    hzd_sign_t sign;
    hzd_modbus_t server;
    hzd_canvas_t canvas;
    uint8_t bits[FRAME_BYTES];
    mock_eeprom_t *eeprom; /* A write takes 9 ticks. */
    uint32_t now_ms;
    void (*after_tick)(void);

    uint8_t brightness;
    hzd_datetime_t time;
    hzd_status_t clock_status;
    unsigned clock_reads;
} bench_t;

extern bench_t bench;

/* Powers up a new sign that has every feature. */
void bench_start(const hzd_font_t *font, uint16_t capacity);

/* Only the EEPROM and the clock survive. The client takes the sign's address. */
hzd_status_t bench_power_up(void);

/* Ticks each millisecond. So does each request, once, after it is served. */
void bench_run(uint32_t ms);

/* Ticks until register 11 no longer says "saving", and gives it. */
int bench_settle(void);

/* Makes the power fail at the `count`th write from now, which leaves `torn_byte`. */
void bench_plan_cut(uint32_t count, uint8_t torn_byte);
bool bench_is_cut(void);

/* A sign that only plays: what the one under test should look like. */
typedef struct {
    hzd_sign_t sign;
    hzd_canvas_t canvas;
    uint8_t bits[FRAME_BYTES];
    uint8_t memory[PROGRAMME_ROOM];
} twin_t;

hzd_status_t twin_start(twin_t *twin, const hzd_font_t *font, int16_t width,
                        const programme_t *programme);

#endif
