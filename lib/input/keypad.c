/* Turns raw readings, taken at any intervals, into presses and repeats. */
#include <hzd/keypad.h>

enum {
    REPEAT_DELAY_MS = 500,
    REPEAT_INTERVAL_MS = 100
};

typedef enum {
    UNREAD,
    STEADY,
    SETTLING, /* The reading changed at `changed_ms`, and is not yet believed. */
    DEAF      /* It was believed at once, so its bounce may be still to come. */
} phase_t;

void hzd_keypad_reset(hzd_keypad_t *keypad)
{
    *keypad = (hzd_keypad_t){.phase = UNREAD};
    keypad->repeat_delay_ms = REPEAT_DELAY_MS;
    keypad->repeat_interval_ms = REPEAT_INTERVAL_MS;
}

static bool outlasts_bounce(uint16_t since_ms, uint16_t now_ms)
{
    return (uint16_t)(now_ms - since_ms) >= HZD_KEYPAD_DEBOUNCE_MS;
}

/* Gives the press, if it is one. The key held stays so while others join it and leave again. */
static hzd_key_t believe_reading(hzd_keypad_t *keypad, uint16_t now_ms)
{
    keypad->phase = STEADY;
    keypad->reported_ms = now_ms;
    keypad->repeating = false;
    if (keypad->reading == HZD_KEY_SEVERAL || keypad->reading == keypad->held) {
        return HZD_KEY_NONE;
    }
    keypad->held = keypad->reading;
    return keypad->held;
}

static bool can_repeat(hzd_key_t key)
{
    return key == HZD_KEY_UP || key == HZD_KEY_DOWN || key == HZD_KEY_LEFT ||
           key == HZD_KEY_RIGHT || key == HZD_KEY_PAGE;
}

/* Repeats that fell due between two polls are not made up for. */
static hzd_key_t repeat(hzd_keypad_t *keypad, uint16_t now_ms)
{
    const uint16_t wait_ms =
        keypad->repeating ? keypad->repeat_interval_ms : keypad->repeat_delay_ms;

    if (keypad->phase != STEADY || !can_repeat(keypad->reading) || keypad->repeat_delay_ms == 0 ||
        (uint16_t)(now_ms - keypad->reported_ms) < wait_ms) {
        return HZD_KEY_NONE;
    }
    keypad->reported_ms = now_ms;
    keypad->repeating = true;
    return keypad->held;
}

/*
 * A reading is believed once nothing has contradicted it for the debounce time. A press that a
 * slow loop sees only once may have filled the gap after that poll, or the gap before it: both
 * get the benefit of the doubt.
 */
hzd_key_t hzd_keypad_feed(hzd_keypad_t *keypad, hzd_key_t raw, uint16_t now_ms)
{
    const bool after_gap = keypad->phase != UNREAD && outlasts_bounce(keypad->polled_ms, now_ms);
    hzd_key_t press = HZD_KEY_NONE;

    keypad->polled_ms = now_ms;
    if (keypad->phase == SETTLING && outlasts_bounce(keypad->changed_ms, now_ms)) {
        press = believe_reading(keypad, now_ms);
    } else if (keypad->phase == DEAF && !outlasts_bounce(keypad->changed_ms, now_ms)) {
        return HZD_KEY_NONE;
    } else if (keypad->phase != SETTLING) {
        keypad->phase = STEADY;
    }

    if (raw != keypad->reading) {
        keypad->reading = raw;
        keypad->changed_ms = now_ms;
        keypad->phase = SETTLING;
        if (after_gap && keypad->held == HZD_KEY_NONE && raw != HZD_KEY_NONE) {
            press = believe_reading(keypad, now_ms);
            keypad->phase = DEAF;
        }
    }
    return press != HZD_KEY_NONE ? press : repeat(keypad, now_ms);
}

/* Only the interrupt moves `kept` and only the main loop `taken`, so neither needs a lock. */
void hzd_keypad_keep(hzd_keypad_t *keypad, hzd_key_t key)
{
    const uint8_t kept = keypad->kept;
    const uint8_t room = keypad->repeating ? 1 : HZD_KEYPAD_QUEUE_LENGTH;

    if (key != HZD_KEY_NONE && (uint8_t)(kept - keypad->taken) < room) {
        keypad->queue[kept % HZD_KEYPAD_QUEUE_LENGTH] = key;
        keypad->kept = (uint8_t)(kept + 1);
    }
}

hzd_key_t hzd_keypad_take(hzd_keypad_t *keypad)
{
    const uint8_t taken = keypad->taken;

    if (taken == keypad->kept) {
        return HZD_KEY_NONE;
    }
    const hzd_key_t key = keypad->queue[taken % HZD_KEYPAD_QUEUE_LENGTH];
    keypad->taken = (uint8_t)(taken + 1);
    return key;
}
