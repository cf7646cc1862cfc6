/* Serves the bank on a sign's line, as its test orders. */
#include "../bank.h"
#include "../controls.h"

#include <hzd/hzd.h>
#include <hzd/led.h>
#include <hzd/rs485.h>

#include <avr/interrupt.h>
#include <util/delay_basic.h>

enum {
    PROBE_CYCLES = 1009, /* a prime, so that it meets the handlers at every phase */
    DELAY_LOOPS_A_MS = 4000
};

volatile controls_t controls;
bank_t bank;

static hzd_modbus_t server;
static hzd_canvas_t sign;
static bool is_scanning;

ISR(TIMER1_COMPA_vect)
{
    const uint16_t waited = TCNT1;

    if (waited > controls.latency_cycles) {
        controls.latency_cycles = waited;
    }
}

static hzd_modbus_result_t write_slowly(void *context, uint16_t first, uint8_t count,
                                        const uint8_t *values)
{
    for (uint8_t left = controls.write_ms; left != 0; left--) {
        _delay_loop_2(DELAY_LOOPS_A_MS);
    }
    return bank_registers(&bank).write(context, first, count, values);
}

static void obey(uint8_t order)
{
    switch (order) {
    case ORDER_INIT:
        controls.status =
            (uint8_t)hzd_rs485_init(&server, controls.baud, (hzd_rs485_format_t)controls.format);
        controls.frame_format = UCSR0C;
        break;
    case ORDER_SCAN:
        hzd_led_init(&sign);
        is_scanning = true;
        break;
    case ORDER_PROBE:
        OCR1A = PROBE_CYCLES - 1;
        TCCR1B = _BV(WGM12) | _BV(CS10);
        TIMSK = _BV(OCIE1A);
        break;
    case ORDER_MASK:
        cli();
        while (controls.order == ORDER_MASK) {
        }
        sei();
        break;
    default:
        return;
    }
    controls.order = ORDER_NONE;
}

int main(void)
{
    hzd_modbus_registers_t registers = bank_registers(&bank);

    registers.write = write_slowly;
    hzd_modbus_init(&server, BANK_ADDRESS, &registers);
    sei();
    for (;;) {
        obey(controls.order);
        if (!controls.is_busy_elsewhere && hzd_rs485_poll()) {
            controls.requests++;
        }
        controls.is_replying = hzd_rs485_is_replying();
        if (is_scanning && !hzd_led_is_busy()) {
            hzd_clear(&sign, HZD_INVERT);
            hzd_led_show();
        }
    }
}
