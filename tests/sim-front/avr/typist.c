/* For each key, adds a block to the top row and sends a character on UART0. */
#include <avr/io.h>
#include <hzd/hzd.h>
#include <hzd/keypad.h>
#include PANEL_HEADER

#include "hzd_board.h"
#include "tick.h"

#define BLOCK 4

/* After this key the firmware is deaf for a while, as if drawing a slow page. */
#define SLOW_KEY HZD_KEY_PAGE
#define SLOW_MS  700U

static void send(hzd_key_t key)
{
    static const char letters[] = "-udebplr";

    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = key <= HZD_KEY_RIGHT ? (uint8_t)letters[key] : key;
}

/* On a board that has an encoder, its detents come as up and down. */
static hzd_key_t read_key(hzd_keypad_t *keypad, uint16_t now)
{
#ifdef HZD_ENCODER_A_PORT
    static hzd_encoder_t encoder;
    static bool started;

    if (!started) {
        started = true;
        hzd_encoder_init(&encoder, 4);
    }
    hzd_encoder_poll(&encoder);
    const hzd_key_t turned = hzd_encoder_take_key(&encoder);

    if (turned != HZD_KEY_NONE) {
        return turned;
    }
#endif
    return hzd_keypad_poll(keypad, now);
}

int main(void)
{
    hzd_canvas_t screen;
    hzd_keypad_t keypad;

    UCSR0B = _BV(TXEN0);
    PANEL_INIT(&screen);
    hzd_keypad_init(&keypad);
    tick_start();
    for (int16_t x = 0;;) {
        const uint16_t now = tick_ms();
        const hzd_key_t key = read_key(&keypad, now);

        if (key != HZD_KEY_NONE) {
            hzd_fill_rect(&screen, (hzd_rect_t){x, 0, BLOCK, BLOCK}, HZD_WHITE);
            x += BLOCK;
            send(key);
        }
        while ((uint16_t)(tick_ms() - now) < (key == SLOW_KEY ? SLOW_MS : 1)) {
        }
    }
}
