/* Drives a sign as its test orders. */
#include "../orders.h"

#include <hzd/hzd.h>
#include <hzd/led.h>
#include <hzd/settings.h>

#include <avr/interrupt.h>
#include <string.h>
#include <util/crc16.h>
#include <util/delay_basic.h>

enum {
    PROBE_CYCLES = 256,
    PROBE_SPREAD = 2048, /* so that the probe meets the scan at every phase */
    ROM_SAMPLE_BYTES = 32
};

volatile uint8_t order = ORDER_INIT;
volatile uint8_t amount, is_busy;
uint8_t picture[HZD_LED_WIDTH / 8 * HZD_LED_HEIGHT];
volatile uint16_t rounds, errors, latency, received, crc;

static hzd_canvas_t sign;
static volatile uint8_t hog;
static uint16_t probe_cycles, spread;

ISR(USART0_RX_vect)
{
    if (bit_is_set(UCSR0A, DOR0)) {
        errors++;
    }
    crc = _crc16_update(crc, UDR0);
    received++;
}

ISR(TIMER3_COMPA_vect)
{
    const uint16_t waited = TCNT3;

    if (waited > latency) {
        latency = waited;
    }
    spread = _crc16_update(spread, 1);
    OCR3A = probe_cycles + spread % PROBE_SPREAD;
    if (hog != 0) {
        _delay_loop_2(hog * 64U);
    }
}

static void listen(void)
{
    UCSR0A = _BV(U2X0);
    UBRR0L = 16;
    crc = 0xFFFF;
    UCSR0B = _BV(RXEN0) | _BV(RXCIE0);
}

static void probe(uint16_t cycles)
{
    ETIMSK = 0;
    OCR3A = probe_cycles = cycles;
    TCNT3 = latency = 0;
    TCCR3B = _BV(WGM32) | _BV(CS30);
    ETIFR = _BV(OCF3A);
    ETIMSK = _BV(OCIE3A);
}

static void draw(void)
{
    const hzd_image_t image = {hzd_in_ram(picture), HZD_LED_WIDTH, HZD_LED_HEIGHT, 1};

    hzd_bitmap(&sign, 0, 0, &image, HZD_ON, HZD_OFF);
}

/* The sample lies across two pages. */
static void read_rom(void)
{
    static uint8_t first[ROM_SAMPLE_BYTES];
    uint8_t bytes[ROM_SAMPLE_BYTES];
    const hzd_data_t rom = hzd_in_rom(0x10000UL - ROM_SAMPLE_BYTES / 2);

    hzd_memory_init();
    hzd_data_read(&rom, 0, rounds == 0 ? first : bytes, sizeof bytes);
    if (rounds++ != 0 && memcmp(first, bytes, sizeof bytes) != 0) {
        errors++;
    }
}

static void save(void)
{
    const hzd_settings_t settings = {0, HZD_SETTINGS_BYTES(1)};

    if (hzd_settings_set(&settings, 1, rounds) != HZD_OK) {
        errors++;
    }
    rounds++;
}

/* False if the order goes on. */
static bool obey(uint8_t what)
{
    switch (what) {
    case ORDER_DRAW:
        draw();
        break;
    case ORDER_SHOW:
        hzd_led_show();
        break;
    case ORDER_BRIGHTNESS:
        hzd_led_set_brightness(amount);
        break;
    case ORDER_STOP:
        hzd_led_stop();
        break;
    case ORDER_INIT:
        hzd_led_init(&sign);
        break;
    case ORDER_MASK:
        cli();
        break;
    case ORDER_UNMASK:
        sei();
        break;
    case ORDER_LISTEN:
        listen();
        break;
    case ORDER_PROBE:
        probe(PROBE_CYCLES);
        break;
    case ORDER_HOG:
        hog = amount;
        probe(amount * 256U + PROBE_CYCLES);
        break;
    case ORDER_FLIP:
        hzd_led_show();
        hzd_clear(&sign, HZD_INVERT);
        rounds++;
        return false;
    case ORDER_READ_ROM:
        read_rom();
        return false;
    case ORDER_SAVE:
        save();
        return false;
    case ORDER_FADE:
        hzd_led_set_brightness((uint8_t)(rounds++ % HZD_LED_FULL_BRIGHTNESS + 1));
        return false;
    default:
        return false;
    }
    return true;
}

int main(void)
{
    sei();
    for (;;) {
        const bool is_done = obey(order);

        is_busy = hzd_led_is_busy();
        if (is_done) {
            order = ORDER_NONE;
        }
    }
}
