#include "analyser.h"

#include <string.h>

enum {
    SCK = PORTS_FIRST('B') + 1,
    MOSI = PORTS_FIRST('B') + 2
};

static void keep_least(uint64_t *least, uint64_t value)
{
    *least = value < *least ? value : *least;
}

static void shift(analyser_t *analyser, uint64_t cycle)
{
    unsigned carry = (analyser->high & PORTS_PIN(MOSI)) != 0;

    for (unsigned i = analyser->probes.width / 8; i-- > 0;) {
        const unsigned moved = (unsigned)analyser->shifted[i] << 1 | carry;

        analyser->shifted[i] = (uint8_t)moved;
        carry = moved >> 8;
    }
    keep_least(&analyser->shortest_clock, cycle - analyser->clocked_at);
    analyser->clocked_at = cycle;
    analyser->clocks_while_latch_high += (analyser->high & PORTS_PIN(analyser->probes.latch)) != 0;
}

static void note_change(analyser_t *analyser, uint64_t cycle)
{
    analyser->changed_at = cycle;
    analyser->changes_while_lit += analyser->is_lit;
}

static void enable(analyser_t *analyser, uint64_t cycle, bool is_lit)
{
    pulse_t *pulse = &analyser->pulse;

    if (is_lit && !analyser->is_lit) {
        pulse->address = (uint8_t)(analyser->high >> analyser->probes.address & (LINES - 1));
        pulse->start = cycle;
        pulse->settled = cycle - analyser->changed_at;
        memcpy(pulse->bytes, analyser->latched, sizeof pulse->bytes);
    } else if (!is_lit && analyser->is_lit && analyser->count < MOST_PULSES) {
        pulse->length = cycle - pulse->start;
        analyser->pulses[analyser->count++] = *pulse;
    }
    analyser->is_lit = is_lit;
}

static void on_pin(uint64_t cycle, unsigned pin, pin_level_t level, void *context)
{
    analyser_t *analyser = context;
    const probes_t *probes = &analyser->probes;
    const bool is_high = level == PIN_HIGH;

    if (pin == probes->enable) {
        enable(analyser, cycle, level == (probes->enable_high ? PIN_HIGH : PIN_LOW));
    }
    if (is_high == ((analyser->high & PORTS_PIN(pin)) != 0)) {
        return;
    }
    analyser->high ^= PORTS_PIN(pin);

    if (pin - probes->address < 4) {
        note_change(analyser, cycle);
    } else if (probes->driver == 154) {
        if (PORTS_PIN(pin) & (PORTS_SET('A', 0xFF) | PORTS_SET('C', 0xFF))) {
            analyser->latched[0] = (uint8_t)(analyser->high >> PORTS_FIRST('A'));
            analyser->latched[1] = (uint8_t)(analyser->high >> PORTS_FIRST('C'));
            note_change(analyser, cycle);
        }
    } else if (pin == SCK && is_high) {
        shift(analyser, cycle);
    } else if (pin == probes->latch && is_high) {
        memcpy(analyser->latched, analyser->shifted, sizeof analyser->latched);
        analyser->latched_at = cycle;
        note_change(analyser, cycle);
    } else if (pin == probes->latch) {
        keep_least(&analyser->shortest_latch, cycle - analyser->latched_at);
    }
}

void analyser_attach(analyser_t *analyser, simulator_t *simulator, probes_t probes)
{
    memset(analyser, 0, sizeof *analyser);
    analyser->probes = probes;
    analyser->shortest_clock = analyser->shortest_latch = UINT64_MAX;
    simulator_watch_pins(simulator, on_pin, analyser);
}
