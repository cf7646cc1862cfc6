#include "external_bus.h"

#include <stddef.h>

#include "atmega128.h"

#define SECTOR_STEP 0x2000U

/* From ALE low to valid data, by wait states. The third only holds the address for longer. */
static const unsigned access_limit_ns[] = {34, 96, EXTERNAL_BUS_SLOWEST_NS,
                                           EXTERNAL_BUS_SLOWEST_NS};

static unsigned wait_states_at(const uint8_t *memory, uint16_t address)
{
    const unsigned xmcra = memory[MCU_XMCRA];
    const unsigned upper_sector = ((xmcra & XMCRA_SRL) >> XMCRA_SRL_SHIFT) * SECTOR_STEP;

    if (address < upper_sector) {
        return (xmcra & XMCRA_SRW0) >> XMCRA_SRW0_SHIFT;
    }
    return (xmcra & XMCRA_SRW11 ? 2U : 0U) + (memory[MCU_MCUCR] & MCUCR_SRW10 ? 1U : 0U);
}

static const char *check_set_up(const external_bus_t *bus, const uint8_t *memory,
                                unsigned wait_states)
{
    if (!(memory[MCU_MCUCR] & MCUCR_SRE)) {
        return "the external bus is not enabled";
    }
    if (memory[MCU_XMCRB] & XMCRB_XMM) {
        return "XMM has released address pins that the board needs";
    }
    return bus->memory_ns > access_limit_ns[wait_states] ? "too few wait states" : NULL;
}

bool external_bus_access(external_bus_t *bus, const uint8_t *memory, bus_access_t *access,
                         unsigned *extra_cycles, problem_t *fault)
{
    const unsigned wait_states = wait_states_at(memory, access->address);
    const board_t *board = bus->board;
    const char *cause = check_set_up(bus, memory, wait_states);

    if (!cause) {
        cause = board->kind->access ? board->kind->access(board->chips, *bus->mcu, access)
                                    : board_fault(BUS_NONE_SELECTED);
    }
    if (cause) {
        return problem_set(fault, "%s (%s 0x%04X)", cause,
                           access->is_write ? "write to" : "read of", access->address);
    }
    bus->accesses++;
    *extra_cycles = 1 + wait_states;
    return true;
}
