#include "core.h"

#include <avr_uart.h>
#include <stdlib.h>
#include <string.h>

#include "models/noise.h"

/* simavr never frees the signal names and hooks that it allocates while a core is set up. */
#ifdef HZD_SANITIZE
#include <sanitizer/lsan_interface.h>
#define IGNORE_LEAKS() __lsan_disable()
#define NOTICE_LEAKS() __lsan_enable()
#else
#define IGNORE_LEAKS()
#define NOTICE_LEAKS()
#endif

/* simavr only logs an invalid opcode, and runs on. Nothing else that it says is for our users. */
static void on_log(avr_t *avr, const int level, const char *format, va_list arguments)
{
    (void)arguments;
    if (avr && level == LOG_ERROR && strstr(format, "Invalid Opcode")) {
        avr->state = cpu_Crashed;
    }
}

/* The chip has one bit here. simavr would keep all eight, and read beyond its flash. */
static void write_rampz(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)context;
    avr->data[address] = value & RAMPZ_RAMPZ0;
}

static void quieten_uart1(avr_t *avr)
{
    uint32_t no_echo_or_sleep = 0;

    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('1'), &no_echo_or_sleep);
}

static void load_memories(avr_t *avr, const firmware_t *firmware, uint32_t seed)
{
    noise_t noise = {~(uint64_t)seed}; /* not the board's noise over again */

    memcpy(avr->flash, firmware->flash, MCU_FLASH_SIZE);
    noise_fill(&noise, avr->data, MCU_REGISTERS);
    noise_fill(&noise, avr->data + MCU_RAM_START, MCU_RAM_END - MCU_RAM_START);
    avr->data[MCU_SPL] = avr->data[MCU_SPH] = 0; /* this chip does not set up its own stack */
}

avr_t *core_open(const firmware_t *firmware, uint32_t seed)
{
    avr_global_logger_set(on_log);
    avr_t *avr = avr_make_mcu_by_name(MCU_NAME);

    if (!avr) {
        return NULL;
    }
    /* A push through a wild stack pointer must land within simavr's array before we see it. */
    avr->ramend = UINT16_MAX;

    IGNORE_LEAKS();
    avr_init(avr);
    NOTICE_LEAKS();

    avr->frequency = MCU_CYCLES_PER_SECOND;
    avr->run_cycle_limit = 1; /* one instruction for each avr_run_one() */
    quieten_uart1(avr);
    core_on_write(avr, MCU_RAMPZ, write_rampz, NULL);
    load_memories(avr, firmware, seed);
    return avr;
}

void core_close(avr_t *avr)
{
    if (avr) {
        avr_terminate(avr);
        free(avr);
    }
}

void core_on_write(avr_t *avr, uint16_t address, avr_io_write_t handler, void *context)
{
    avr->io[AVR_DATA_TO_IO(address)].w.c = handler;
    avr->io[AVR_DATA_TO_IO(address)].w.param = context;
}

void core_on_read(avr_t *avr, uint16_t address, avr_io_read_t handler, void *context)
{
    avr->io[AVR_DATA_TO_IO(address)].r.c = handler;
    avr->io[AVR_DATA_TO_IO(address)].r.param = context;
}

uint64_t core_access_end(const avr_t *avr)
{
    const bool is_in_or_out = avr->flash[avr->pc + 1] >> 4 == 0xB;

    return avr->cycle + (is_in_or_out ? 1 : 2);
}

void core_schedule(avr_t *avr, uint64_t cycle, avr_cycle_timer_t timer, void *context)
{
    if (cycle == 0) {
        avr_cycle_timer_cancel(avr, timer, context);
    } else {
        avr_cycle_timer_register(avr, cycle - avr->cycle, timer, context);
    }
}

avr_int_vector_t *core_vector(avr_t *avr, unsigned number)
{
    avr_int_vector_t **vector = avr->interrupts.vector;

    while ((*vector)->vector != number) {
        vector++;
    }
    return *vector;
}

avr_int_vector_t *core_take_vector(avr_t *avr, unsigned number)
{
    avr_int_vector_t *vector = core_vector(avr, number);

    vector->raised = (avr_regbit_t){0};
    return vector;
}

/*
 * simavr queues a request once and cannot take it back. It does drop one that it finds disabled,
 * so the enable bit is hidden while there is no request.
 */
void core_hold_interrupt(avr_t *avr, avr_int_vector_t *vector, bool requested)
{
    vector->enable.mask = requested;
    avr_raise_interrupt(avr, vector);
}
