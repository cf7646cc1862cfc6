/*
 * A signal generator's front panel, on a 192x64 KS0108 with no external memory. The hanzi are in
 * the EEPROM, so program the .eep file as well as the .hex.
 *
 * Up and down change the marked setting. Enter marks the next one, and back the one before.
 * Digits and the point type a number: enter takes it, and back rubs out.
 */
#include <hzd/keypad.h>
#include <hzd/ks0108.h>

#include "generator.h"
#include "label_font.h"
#include "small_font.h"
#include "tick.h"

#include <avr/interrupt.h>
#include <string.h>

hzd_canvas_t screen;
hzd_font_t labels, small;

static hzd_keypad_t keypad;
static generator_t generator = {.fields = {[WAVEFORM] = {SINE, SINE, SAWTOOTH, 0},
                                           [FREQUENCY] = {2000, 1, 100000, 3},
                                           [AMPLITUDE] = {800, 10, 1000, 2}}};

static void set(field_t *field, int32_t value)
{
    field->value = value < field->least ? field->least : value > field->most ? field->most : value;
}

static void step(field_t *field, bool up)
{
    const int32_t value = field->value;
    int32_t size = 50;

    if (field->decimals == 0) {
        field->value = (value + (up ? 1 : field->most)) % (field->most + 1);
        return;
    }
    if (generator.selected == FREQUENCY) { /* It goes by its leading digit. */
        for (size = 1; size * 10 <= (up ? value : value - 1);) {
            size *= 10;
        }
    }
    set(field, (up ? value / size + 1 : (value - 1) / size) * size);
}

static int32_t typed_value(const field_t *field)
{
    const char *at = generator.typed;
    int32_t value = 0;

    for (; *at != '\0' && *at != '.'; at++) {
        value = value * 10 + (*at - '0');
    }
    at += *at == '.';
    for (uint8_t place = 0; place < field->decimals; place++) {
        value = value * 10 + (*at != '\0' ? *at++ - '0' : 0);
    }
    return value;
}

static void press(hzd_key_t key)
{
    field_t *field = &generator.fields[generator.selected];
    char *typed = generator.typed;
    const size_t length = strlen(typed);

    if ((key >= '0' && key <= '9') || (key == '.' && strchr(typed, '.') == NULL)) {
        if (field->decimals != 0 && length + 1 < sizeof generator.typed) {
            typed[length] = (char)key;
            typed[length + 1] = '\0';
        }
    } else if (key == HZD_KEY_UP || key == HZD_KEY_DOWN) {
        step(field, key == HZD_KEY_UP);
        typed[0] = '\0';
    } else if (key == HZD_KEY_ENTER && length != 0) {
        set(field, typed_value(field));
        typed[0] = '\0';
    } else if (key == HZD_KEY_BACK && length != 0) {
        typed[length - 1] = '\0';
    } else if (key == HZD_KEY_ENTER) {
        generator.selected = (uint8_t)(generator.selected + 1) % FIELD_COUNT;
    } else if (key == HZD_KEY_BACK) {
        generator.selected = (uint8_t)(generator.selected + FIELD_COUNT - 1) % FIELD_COUNT;
    }
}

/* Redraws only what the key has changed. */
static void answer(hzd_key_t key)
{
    const uint8_t field = generator.selected;
    const int32_t value = generator.fields[field].value;

    press(key);
    draw_field(&generator, field);
    if (generator.selected != field) {
        draw_field(&generator, generator.selected);
    }
    if (generator.fields[field].value != value) {
        draw_scope(&generator);
    }
}

/* Keys are read every 4 ms, so none is lost while the wave is drawn. */
ISR(TIMER2_OVF_vect, ISR_NOBLOCK)
{
    hzd_keypad_keep(&keypad, hzd_keypad_poll(&keypad, tick_ms()));
}

static void start_keys(void)
{
    hzd_keypad_init(&keypad);
#ifdef __AVR_ATmega2560__
    TCCR2B = _BV(CS22) | _BV(CS21);
    TIMSK2 = _BV(TOIE2);
#else
    TCCR2 = _BV(CS22);
    TIMSK = _BV(TOIE2);
#endif
    tick_start();
}

static void start_panel(void)
{
    if (hzd_ks0108_init(&screen) != HZD_OK) {
        return;
    }
    for (uint8_t field = 0; field < FIELD_COUNT; field++) {
        draw_field(&generator, field);
    }
    draw_scope(&generator);
}

int main(void)
{
    small_font_open(&small);
    if (label_font_open(&labels) != HZD_OK) {
        hzd_ks0108_init(&screen);
        hzd_text(&screen, &small, 6, 20, "The EEPROM has no font.\nProgram the .eep file.", HZD_ON,
                 HZD_OFF);
        return 1;
    }
    start_keys();
    start_panel();
    for (;;) {
        const hzd_key_t key = hzd_keypad_take(&keypad);

        if (key != HZD_KEY_NONE) {
            answer(key);
        }
        if (hzd_ks0108_status() != HZD_OK) {
            start_panel();
        }
    }
}
