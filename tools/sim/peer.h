/* Carries bytes between the program on the pseudo-terminal and the boards. */
#ifndef HZD_SIM_PEER_H
#define HZD_SIM_PEER_H

#include "network.h"
#include "terminal.h"

/** More than a slice takes at the highest baud rate. The rest waits, and holds back the peer. */
#define PEER_AHEAD_BYTES 2048U

/** Starts zeroed, but for `terminal`. */
typedef struct {
    terminal_t *terminal;
    uint8_t waiting[PEER_AHEAD_BYTES];
    size_t waiting_count;
    double read_at;      /**< the real time at which its latest bytes came */
    double pause;        /**< and how many seconds that was after those before */
    uint64_t sent_cycle; /**< when bytes last went to the boards */
} peer_t;

/** To be called each millisecond. `real_seconds` may count from any moment. */
void peer_exchange(peer_t *peer, network_t *network, double real_seconds);

#endif
