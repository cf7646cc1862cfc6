/**
 * @file Debounced keys with auto-repeat, and a rotary encoder. hzd_board.h names their pins.
 * Nothing here waits or takes a timer: you supply the time, in milliseconds that may roll over.
 */
#ifndef HZD_KEYPAD_H
#define HZD_KEYPAD_H

#include <hzd/key.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    HZD_KEYPAD_DEBOUNCE_MS = 20, /**< The steady contact that makes a press, or a release. */
    HZD_KEYPAD_QUEUE_LENGTH = 4  /**< The presses that hzd_keypad_keep() has room for. */
};

/** The state of a set of keys. Up, down, left, right and page repeat while held; no others do. */
typedef struct {
    uint16_t repeat_delay_ms;    /**< From a press to its first repeat: 500. 0 for no repeat. */
    uint16_t repeat_interval_ms; /**< Between repeats: 100. */

    /* The rest is private. */
    uint16_t polled_ms, changed_ms, reported_ms;
    hzd_key_t reading, held;
    uint8_t phase;
    bool repeating;
    volatile uint8_t kept, taken;
    volatile hzd_key_t queue[HZD_KEYPAD_QUEUE_LENGTH];
} hzd_keypad_t;

/** Makes the board's key pins inputs with pull-ups, then does hzd_keypad_reset(). */
void hzd_keypad_init(hzd_keypad_t *keypad);

/** Forgets all keys and sets the usual repeat. It touches no pin: enough for hzd_keypad_feed(). */
void hzd_keypad_reset(hzd_keypad_t *keypad);

/**
 * Reads the board's keys, and gives a new press, a repeat or HZD_KEY_NONE. Call it every few
 * milliseconds, from the main loop or from a timer interrupt, but not from both.
 */
hzd_key_t hzd_keypad_poll(hzd_keypad_t *keypad, uint16_t now_ms);

/** The same for keys that you read yourself. `raw` is a key, HZD_KEY_NONE or HZD_KEY_SEVERAL. */
hzd_key_t hzd_keypad_feed(hzd_keypad_t *keypad, hzd_key_t raw, uint16_t now_ms);

/** The raw reading of the board's keys, bounce and all. It needs hzd_keypad_init() first. */
hzd_key_t hzd_keypad_scan(void);

/**
 * In an interrupt, keeps what hzd_keypad_poll() or hzd_keypad_feed() just gave for the main loop.
 * A repeat is kept only if no key waits, so a slow loop stops scrolling when the key is let go.
 * With the queue full, the key is dropped.
 */
void hzd_keypad_keep(hzd_keypad_t *keypad, hzd_key_t key);

/** In the main loop, gives the oldest key that was kept, or HZD_KEY_NONE. */
hzd_key_t hzd_keypad_take(hzd_keypad_t *keypad);

/** The state of a rotary encoder. */
typedef struct {
    /* All of this is private and may change. */
    uint8_t edges_per_detent, rest, phase;
    int8_t edges;
    volatile int16_t detents;
} hzd_encoder_t;

/** Makes the board's encoder pins inputs with pull-ups, then does hzd_encoder_reset(). */
void hzd_encoder_init(hzd_encoder_t *encoder, uint8_t edges_per_detent);

/**
 * Starts the count afresh, touching no pin. The next reading is taken to be a detent.
 * `edges_per_detent` counts the changes of A and B together: 1, 2 or 4. Any other value means 4.
 */
void hzd_encoder_reset(hzd_encoder_t *encoder, uint8_t edges_per_detent);

/** Reads the board's encoder. Call it at least once an edge, from the main loop or an interrupt. */
void hzd_encoder_poll(hzd_encoder_t *encoder);

/** The same for an encoder whose two levels you read yourself. */
void hzd_encoder_feed(hzd_encoder_t *encoder, bool a, bool b);

/** Takes all the detents turned so far, up to 32,767 either way: positive when A leads B. */
int16_t hzd_encoder_take(hzd_encoder_t *encoder);

/** Takes one detent as a key: HZD_KEY_DOWN when A leads B, HZD_KEY_UP, or HZD_KEY_NONE. */
hzd_key_t hzd_encoder_take_key(hzd_encoder_t *encoder);

#ifdef __cplusplus
}
#endif

#endif
