#include "peer.h"

#define AMPLE_SILENCE_CYCLES (MCU_CYCLES_PER_SECOND / 20U)

/* Longer than a USB adapter holds bytes back, so no pause within a frame. */
#define FRAME_BREAK_SECONDS 0.02

/*
 * Silence ends a frame on RS-485, so a run that falls behind real time must not shorten one. Nor
 * must the time that the bytes before it take, as a peer cannot wait for a pseudo-terminal to
 * drain.
 */
static bool has_paused(const peer_t *peer, const network_t *network)
{
    const uint64_t now = network_cycles(network);
    const uint64_t since =
        peer->pause >= FRAME_BREAK_SECONDS ? network->busy_until : peer->sent_cycle;

    return network->driven_until > peer->sent_cycle ||
           now >= network->busy_until + AMPLE_SILENCE_CYCLES ||
           (double)(now - since) >= peer->pause * MCU_CYCLES_PER_SECOND;
}

static bool may_send(const peer_t *peer, const network_t *network)
{
    return !simulator_rs485(network->boards[0]) ||
           (network_is_free(network) && has_paused(peer, network));
}

void peer_exchange(peer_t *peer, network_t *network, double real_seconds)
{
    terminal_flush(peer->terminal);
    if (peer->waiting_count == 0 && network_backlog(network) < sizeof peer->waiting) {
        peer->waiting_count = terminal_read(peer->terminal, peer->waiting, sizeof peer->waiting);
        if (peer->waiting_count > 0) {
            peer->pause = real_seconds - peer->read_at;
            peer->read_at = real_seconds;
        }
    }
    if (peer->waiting_count > 0 && may_send(peer, network)) {
        network_send(network, peer->waiting, peer->waiting_count);
        peer->waiting_count = 0;
        peer->sent_cycle = network_cycles(network);
    }
}
