/* A message in bytes that mean the same on the host and on the AVR. */
#ifndef HZD_TESTS_EFFECTS_ORDER_H
#define HZD_TESTS_EFFECTS_ORDER_H

#include <hzd/effects.h>

enum {
    SIGN_WIDTH = 160,
    SIGN_HEIGHT = 16,
    ORDER_BITMAP_WIDTH = 400,
    TICK_MS = 250 /* Longer than any frame, so each tick draws one. */
};

typedef struct {
    uint8_t content, entry, exit, flags;
    char bytes[901];
} order_t;

static inline void carry_out(const order_t *order, hzd_zone_t *zone, hzd_live_t *live)
{
    hzd_message_t message = {.content = order->content,
                             .entry = order->entry,
                             .exit = order->exit,
                             .flags = order->flags};

    message.as.text = hzd_utf8(order->bytes);
    if (order->content == HZD_CONTENT_BITMAP) {
        message.as.bitmap =
            (hzd_image_t){hzd_in_ram(order->bytes), ORDER_BITMAP_WIDTH, SIGN_HEIGHT, 1};
    }
    live->time = (hzd_datetime_t){.year = 2026, .month = 12, .day = 31, .hour = 23, .weekday = 4};
    live->floor = -2;
    live->arrow = HZD_ARROW_DOWN;
    live->level = 70;
    hzd_zone_show(zone, &message);
}

#endif
