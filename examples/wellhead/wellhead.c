/*
 * A wellhead monitor: three pressures and a temperature from the ADC, with live curves, alarms,
 * two hours of history, and settings kept in the EEPROM. Interrupts gather keys and samples, so
 * none is lost while this loop draws.
 */
#include "wellhead.h"

#include <avr/interrupt.h>
#include <avr/sleep.h>

enum {
    KEY_POLL_MS = 4
};

static hzd_keypad_t keypad;

ISR(TIMER2_COMP_vect)
{
    static uint16_t now_ms;

    now_ms += KEY_POLL_MS;
    hzd_keypad_keep(&keypad, hzd_keypad_poll(&keypad, now_ms));
}

static void keys_start(void)
{
    hzd_keypad_init(&keypad);
    OCR2 = F_CPU / 256 * KEY_POLL_MS / 1000 - 1;
    TCCR2 = _BV(WGM21) | _BV(CS22);
    TIMSK |= _BV(OCIE2);
}

static const page_t *follow_key(const page_t *page, hzd_key_t key)
{
    if (ui.dialog != NULL) {
        hzd_ui_key(&ui, key);
        return page;
    }
    const page_t *next = page->key(key);

    if (next != page) {
        next->open();
    }
    return next;
}

int main(void)
{
    const page_t *page = &live_page;

    frame_start();
    settings_load();
    sensors_start();
    keys_start();
    sei();
    page->open();
    for (;;) {
        const hzd_key_t key = hzd_keypad_take(&keypad);

        while (sensors_take_sample()) {
            alarm_check();
            if (page->sample != NULL) {
                page->sample();
            }
        }
        if (key != HZD_KEY_NONE) {
            page = follow_key(page, key);
        } else {
            sleep_mode();
        }
    }
}
