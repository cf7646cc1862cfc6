/* Quadrature decoding. Bounce moves to and fro across one edge, so it adds up to nothing. */
#include <hzd/keypad.h>
#include <hzd_port.h>

enum {
    PHASES = 4,
    UNREAD = PHASES
};

void hzd_encoder_reset(hzd_encoder_t *encoder, uint8_t edges_per_detent)
{
    *encoder = (hzd_encoder_t){.edges = 0};
    encoder->phase = UNREAD;
    encoder->edges_per_detent =
        edges_per_detent == 1 || edges_per_detent == 2 ? edges_per_detent : PHASES;
}

void hzd_encoder_init(hzd_encoder_t *encoder, uint8_t edges_per_detent)
{
    hzd_port_encoder_init();
    hzd_encoder_reset(encoder, edges_per_detent);
    hzd_encoder_poll(encoder);
}

void hzd_encoder_poll(hzd_encoder_t *encoder)
{
    const uint8_t levels = hzd_port_encoder_levels();

    hzd_encoder_feed(encoder, (levels & 1) != 0, (levels & 2) != 0);
}

static int8_t sign(int16_t number)
{
    return (int8_t)((number > 0) - (number < 0));
}

/* When both levels change an edge was missed, and the knob is taken to have kept its direction. */
static int8_t edges_moved(const hzd_encoder_t *encoder, uint8_t phase)
{
    const uint8_t ahead = (uint8_t)(phase - encoder->phase) % PHASES;

    return (int8_t)(ahead == 1 ? 1 : ahead == 3 ? -1 : 2 * sign(encoder->edges));
}

void hzd_encoder_feed(hzd_encoder_t *encoder, bool a, bool b)
{
    const uint8_t phase = (uint8_t)(b << 1 | (a != b));

    if (encoder->phase == UNREAD) {
        encoder->phase = encoder->rest = phase;
    }
    if (phase == encoder->phase) {
        return;
    }
    encoder->edges = (int8_t)(encoder->edges + edges_moved(encoder, phase));
    encoder->phase = phase;

    const int8_t way = sign(encoder->edges);
    const int8_t beyond = (int8_t)(encoder->edges * way - encoder->edges_per_detent);
    const bool at_rest = ((phase - encoder->rest) & (encoder->edges_per_detent - 1)) == 0;

    if (at_rest || beyond >= 0) {
        encoder->edges = (int8_t)(at_rest ? 0 : beyond * way);
        if (encoder->detents != (way > 0 ? INT16_MAX : -INT16_MAX)) {
            encoder->detents = (int16_t)(encoder->detents + way);
        }
    }
}

int16_t hzd_encoder_take(hzd_encoder_t *encoder)
{
    const uint8_t held = hzd_port_hold_interrupts();
    const int16_t detents = encoder->detents;

    encoder->detents = 0;
    hzd_port_resume_interrupts(held);
    return detents;
}

hzd_key_t hzd_encoder_take_key(hzd_encoder_t *encoder)
{
    const uint8_t held = hzd_port_hold_interrupts();
    const int8_t way = sign(encoder->detents);

    encoder->detents = (int16_t)(encoder->detents - way);
    hzd_port_resume_interrupts(held);
    return way > 0 ? HZD_KEY_DOWN : way < 0 ? HZD_KEY_UP : HZD_KEY_NONE;
}
