/**
 * @file Messages that enter, stay and leave, in zones of any canvas. Nothing waits: call
 * hzd_zone_tick() from the main loop. See docs/effects.md.
 */
#ifndef HZD_EFFECTS_H
#define HZD_EFFECTS_H

#include <hzd/clock.h>
#include <hzd/image.h>
#include <hzd/text.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * As an entry, an effect turns whatever the zone shows into the message. As an exit it turns the
 * message into a blank zone. A direction is the way that things move. The numbers never change, and
 * one that this release does not know acts as HZD_EFFECT_STATIC.
 */
typedef enum {
    HZD_EFFECT_STATIC = 0,     /**< At once. As an exit, leaves the picture for the next entry. */
    HZD_EFFECT_JUMP = 1,       /**< At once, and page follows page with no exit between. */
    HZD_EFFECT_BLINK = 2,      /**< Three flashes. */
    HZD_EFFECT_TYPEWRITER = 3, /**< A character at a time. */
    HZD_EFFECT_SCROLL_LEFT = 4,
    HZD_EFFECT_SCROLL_RIGHT = 5,
    HZD_EFFECT_SCROLL_UP = 6,
    HZD_EFFECT_SCROLL_DOWN = 7,
    HZD_EFFECT_WIPE_LEFT = 8,
    HZD_EFFECT_WIPE_RIGHT = 9,
    HZD_EFFECT_WIPE_UP = 10,
    HZD_EFFECT_WIPE_DOWN = 11,
    HZD_EFFECT_CURTAIN_OPEN = 12,     /**< From the middle to both sides. */
    HZD_EFFECT_CURTAIN_CLOSE = 13,    /**< From both sides to the middle. */
    HZD_EFFECT_CURTAIN_TO_BLACK = 14, /**< Closes to a blank zone. An entry then opens again. */
    HZD_EFFECT_DISSOLVE = 15,
    HZD_EFFECT_BLINDS = 16,        /**< Upright slats. */
    HZD_EFFECT_BLINDS_DOWN = 17,   /**< Level slats. */
    HZD_EFFECT_SHUTTER_OPEN = 18,  /**< From the middle to the top and bottom. */
    HZD_EFFECT_SHUTTER_CLOSE = 19, /**< From the top and bottom to the middle. */
    HZD_EFFECT_BOX_OPEN = 20,      /**< A rectangle grows from the middle. */
    HZD_EFFECT_BOX_CLOSE = 21,     /**< A rectangle shrinks to the middle. */
    HZD_EFFECT_SCROLL_UP_LEFT = 22,
    HZD_EFFECT_SCROLL_UP_RIGHT = 23,
    HZD_EFFECT_SCROLL_DOWN_LEFT = 24,
    HZD_EFFECT_SCROLL_DOWN_RIGHT = 25,
    HZD_EFFECT_CURSOR_LEFT = 26, /**< These four are wipes and curtains behind a lit line. */
    HZD_EFFECT_CURSOR_RIGHT = 27,
    HZD_EFFECT_CURSOR_OPEN = 28,
    HZD_EFFECT_CURSOR_CLOSE = 29,
    HZD_EFFECT_DIAGONAL = 30, /**< A slanted wipe from the top left. */
    HZD_EFFECT_CHEQUER = 31,  /**< The squares of one colour of a chessboard, then the others. */
    HZD_EFFECT_MESH = 32,     /**< Bands of 16 columns scroll up and down by turns. */
    HZD_EFFECT_SPLIT = 33,    /**< The top half scrolls left and the bottom half right. */
    HZD_EFFECT_RANDOM = 34,   /**< One of 5 to 33 for each page, in the same order on every sign. */
    HZD_EFFECT_COUNT          /**< Grows as effects are added. */
} hzd_effect_t;

/** What a message shows. The numbers never change, and an unknown one shows a blank zone. */
typedef enum {
    HZD_CONTENT_TEXT = 0,   /**< `as.text`. Each line of it enters, stays and leaves by itself. */
    HZD_CONTENT_BITMAP = 1, /**< `as.bitmap`, of one bit a pixel and any width. */
    /**
     * `as.text`, with these fields filled in from the zone's hzd_live_t:
     *
     *     %Y %y %m %d   2026 26 03 09       %f  floor: 12, -1     %^  arrow
     *     %H %I %M %S   14 02 05 59         %b  floor: 12, B1     %l  level: 0 to 100
     *     %p %a         PM Mon              %w  weekday as one hanzi
     *     %:            a colon in even seconds, and else a gap   %%  a per cent sign
     *
     * A time that was never set shows as dashes. Any other % stands for itself.
     */
    HZD_CONTENT_FORMAT = 2,
    HZD_CONTENT_LEVEL = 3 /**< A bar that fills the zone: upright, if that is higher than wide. */
} hzd_content_t;

enum {
    HZD_MESSAGE_INVERSE = 0x80, /**< A flag: dark on a lit zone. */
    HZD_DEFAULT_STEP_MS = 25
};

/** As `hold_ms`: the last page stays until the zone is told otherwise. Others stay 2 seconds. */
#define HZD_HOLD_FOREVER 0xFFFFU

/**
 * Fields that you leave zero have their plain meaning. The text or pixels must outlive the showing.
 *
 * A line or bitmap wider than the zone is always shown to its end. If the exit is
 * HZD_EFFECT_SCROLL_LEFT, its start is held and the rest follows as it leaves. If the entry is
 * HZD_EFFECT_STATIC or HZD_EFFECT_SCROLL_LEFT, it runs on to its end, which is held. Otherwise, and
 * always after HZD_EFFECT_JUMP, it is cut into pages, and each enters, stays and leaves.
 */
typedef struct {
    union {
        hzd_string_t text;  /**< For text and formats. */
        hzd_image_t bitmap; /**< For a bitmap. */
    } as;                   /**< As `content` says. */
    uint8_t content;        /**< An hzd_content_t. */
    uint8_t entry, exit;    /**< Each an hzd_effect_t. */
    /** HZD_ALIGN_CENTRE, HZD_ALIGN_RIGHT, HZD_BOLD, HZD_UNDERLINE and HZD_MESSAGE_INVERSE. */
    uint8_t flags;
    uint16_t step_ms; /**< The time to scroll by one pixel. 0 is HZD_DEFAULT_STEP_MS. */
    uint16_t hold_ms; /**< How long a page stands complete: at least one step. */
} hzd_message_t;

/** The numbers never change. */
typedef enum {
    HZD_ARROW_NONE = 0, /**< A gap as wide as an arrow. */
    HZD_ARROW_UP = 1,
    HZD_ARROW_DOWN = 2,
    HZD_ARROW_MOVING_UP = 3, /**< Rolls while its page is held. */
    HZD_ARROW_MOVING_DOWN = 4
} hzd_arrow_t;

/**
 * Values that you own and change between ticks. A page takes them as it enters, and follows them
 * within 50 ms while it is held.
 */
typedef struct {
    hzd_datetime_t time; /**< All zero for a clock that was never set. */
    int16_t floor;       /**< Negative below the ground. */
    uint8_t arrow;       /**< An hzd_arrow_t. */
    uint8_t level;       /**< Per cent. Above 100 is 100. */
} hzd_live_t;

/**
 * Fills in message number `index`, which comes zeroed, or returns false if there is none. It is
 * called from hzd_zone_tick() as each message is due, so a playlist need not be in RAM.
 */
typedef bool (*hzd_playlist_t)(void *context, uint16_t index, hzd_message_t *message);

/** Private: one character or other piece of a message, and its columns in the zone. */
struct hzd_cell {
    uint16_t at, next, code;
    int16_t x, width;
    uint8_t part, kind;
};

/** A rectangle that plays messages. It owns the pixels inside, and changes none outside. */
typedef struct {
    /** You may set its font, two plain colours and scale before hzd_zone_show() or the like. */
    hzd_style_t style;
    uint16_t index;  /**< The message of the playlist that is showing. Read only. */
    uint16_t rounds; /**< How often the playlist has started again. Read only. */

    /* The rest is private and may change. */
    const hzd_canvas_t *canvas;
    hzd_rect_t area;
    const hzd_live_t *live;
    hzd_playlist_t playlist;
    union {
        void *context;
        const hzd_message_t *messages;
    } source;
    uint16_t count;
    hzd_message_t message;
    hzd_live_t shown;
    struct hzd_cell first, cursor;
    int16_t right, step;
    int32_t wait_ms;
    uint16_t last_ms, held_ms;
    uint8_t phase, effect, width_state, roll, dice;
    bool has_arrow;
} hzd_zone_t;

/**
 * Makes an idle zone, HZD_ON on HZD_OFF, of the area's part inside the canvas's clip. It draws
 * nothing. The canvas, font and live values must outlive it. With a NULL font text is blank, and
 * with NULL live values they are all zero.
 */
void hzd_zone_init(hzd_zone_t *zone, const hzd_canvas_t *canvas, const hzd_font_t *font,
                   hzd_rect_t area, const hzd_live_t *live);

/** Plays a copy of one message over and over. It enters at the next tick, over what is there. */
void hzd_zone_show(hzd_zone_t *zone, const hzd_message_t *message);

/** The same for an array in RAM, which must outlive the playing. */
void hzd_zone_play(hzd_zone_t *zone, const hzd_message_t *messages, uint16_t count);

/** The same for messages 0, 1, 2... of a playlist. An empty one blanks the zone and stops. */
void hzd_zone_play_from(hzd_zone_t *zone, hzd_playlist_t playlist, void *context);

/** Leaves the picture as it is. The zone no longer reads its message. */
void hzd_zone_stop(hzd_zone_t *zone);

/**
 * Draws the next frame if it is due, and tells whether it drew. `now_ms` may roll over. No frame is
 * ever skipped: after a late tick, each tick draws one until up to 250 ms have been made good.
 */
bool hzd_zone_tick(hzd_zone_t *zone, uint16_t now_ms);

/** True if the zone is idle or holds a page for ever, so that only live values can change it. */
bool hzd_zone_is_at_rest(const hzd_zone_t *zone);

#ifdef __cplusplus
}
#endif

#endif
