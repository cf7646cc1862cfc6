#include "simulator.h"

#include <inttypes.h>
#include <stdlib.h>

#include "colour_wiring.h"
#include "cpu.h"
#include "file.h"
#include "marks.h"
#include "uart.h"

/* The chips run on after a halt. This is time enough for any of them to finish. */
#define AFTER_HALT_NS UINT64_C(1000000000)

struct simulator {
    firmware_t firmware;
    colour_board_t chips;
    external_bus_t bus;
    avr_t *avr;
    cpu_t cpu;
    uart_t uart;
    stack_watch_t stack;
    marks_t marks;
    profile_t *profile;
    problem_t fault;
};

static bool load_rom(flash_model_t *rom, const char *path, problem_t *problem)
{
    size_t size;
    uint8_t *image = file_read(path, FLASH_MODEL_SIZE, &size, problem);
    const bool loaded = image && flash_model_load(rom, image, size);

    free(image);
    return loaded;
}

static bool fit_rom(flash_model_t *rom, const simulator_config_t *config, problem_t *problem)
{
    if (config->rom && !load_rom(rom, config->rom, problem)) {
        return false;
    }
    flash_model_fit(rom, config->rom_chip);
    rom->absent = !config->rom && !config->blank_rom;
    return true;
}

static bool assemble(simulator_t *simulator, const simulator_config_t *config, problem_t *problem)
{
    firmware_t *firmware = &simulator->firmware;

    colour_board_init(&simulator->chips, config->lcd_kind, config->seed);
    if (!firmware_load(firmware, config->firmware, problem) ||
        !fit_rom(&simulator->chips.rom, config, problem)) {
        return false;
    }
    simulator->bus = (external_bus_t){
        .board = colour_wiring(&simulator->chips),
        .memory_ns = config->memory_ns ? config->memory_ns : SIMULATOR_DEFAULT_MEMORY_NS,
    };
    simulator->avr = core_open(firmware, config->seed);
    if (!simulator->avr) {
        return problem_set(problem, "this simavr has no " MCU_NAME);
    }
    cpu_init(&simulator->cpu, simulator->avr, &simulator->bus);
    uart_init(&simulator->uart, simulator->avr, config->uart);
    stack_watch_init(&simulator->stack, simulator->avr, firmware->static_data_end);
    marks_init(&simulator->marks, simulator->avr, &simulator->bus, &simulator->stack);
    if (config->profile) {
        simulator->profile = profile_open(&firmware->symbols);
        return simulator->profile || problem_out_of_memory(problem);
    }
    return true;
}

static bool check_destination(const simulator_t *simulator, const step_t *step, problem_t *fault)
{
    if (!symbols_function_at(&simulator->firmware.symbols, step->next_address)) {
        return problem_set(fault, "a jump outside the program (to 0x%04" PRIX32 ")",
                           step->next_address);
    }
    /* A null function pointer leads here, and so does an interrupt that has no handler. */
    if (step->next_address == 0 && step->kind != STEP_HALT) {
        return problem_set(fault, "a jump to the reset vector");
    }
    return true;
}

static bool take_step(simulator_t *simulator, step_t *step, problem_t *fault)
{
    if (!cpu_step(&simulator->cpu, step, fault) || !check_destination(simulator, step, fault)) {
        return false;
    }
    if (step->kind == STEP_INTERRUPT) {
        uart_note_interrupt(&simulator->uart, step->address);
    }
    marks_count(&simulator->marks, step);
    if (simulator->profile) {
        profile_count(simulator->profile, step);
    }
    return !stack_watch_has_moved(&simulator->stack) || stack_watch_check(&simulator->stack, fault);
}

static void pass_mark(simulator_t *simulator, simulator_on_mark_t *on_mark, void *context)
{
    if (on_mark && marks_in_span(&simulator->marks)) {
        const mark_t mark = marks_measure(&simulator->marks);

        on_mark(simulator, &mark, context);
    }
    marks_advance(&simulator->marks);
    if (simulator->profile && marks_in_span(&simulator->marks)) {
        profile_clear(simulator->profile);
    }
}

static simulator_end_t end_in_fault(simulator_t *simulator, const char *cause, uint32_t address)
{
    const symbol_t *function = symbols_function_at(&simulator->firmware.symbols, address);

    problem_set(&simulator->fault, "%s at 0x%04" PRIx32 " in %s, cycle %" PRIu64, cause, address,
                function ? function->name : "no function", simulator_cycles(simulator));
    uart_drain(&simulator->uart);
    return SIMULATOR_FAULT;
}

/* The chips otherwise see time pass only when they are accessed. */
static simulator_end_t end_run(simulator_t *simulator, simulator_end_t end)
{
    const board_t *board = &simulator->bus.board;
    uint64_t now_ns = MCU_NS(simulator_cycles(simulator));

    if (end == SIMULATOR_HALTED) {
        uart_drain(&simulator->uart);
        now_ns += AFTER_HALT_NS;
    }
    const char *fault = board->advance(board->chips, now_ns);

    return fault ? end_in_fault(simulator, fault, simulator->avr->pc) : end;
}

simulator_t *simulator_open(const simulator_config_t *config, problem_t *problem)
{
    simulator_t *simulator = calloc(1, sizeof *simulator);

    if (!simulator) {
        problem_out_of_memory(problem);
        return NULL;
    }
    if (!assemble(simulator, config, problem)) {
        simulator_close(simulator);
        return NULL;
    }
    return simulator;
}

void simulator_close(simulator_t *simulator)
{
    if (simulator) {
        profile_close(simulator->profile);
        uart_free(&simulator->uart);
        core_close(simulator->avr);
        firmware_free(&simulator->firmware);
        free(simulator);
    }
}

simulator_end_t simulator_run(simulator_t *simulator, double seconds, simulator_on_mark_t *on_mark,
                              void *context)
{
    const uint64_t deadline =
        simulator_cycles(simulator) + (uint64_t)(seconds * MCU_CYCLES_PER_SECOND);
    problem_t cause;
    step_t step;

    if (simulator->fault.text[0] != '\0') {
        return SIMULATOR_FAULT;
    }
    while (simulator_cycles(simulator) < deadline) {
        if (!take_step(simulator, &step, &cause)) {
            return end_in_fault(simulator, cause.text, step.address);
        }
        if (step.kind == STEP_HALT) {
            return end_run(simulator, SIMULATOR_HALTED);
        }
        if (simulator->marks.written) {
            pass_mark(simulator, on_mark, context);
        }
    }
    return end_run(simulator, SIMULATOR_TIMED_OUT);
}

const char *simulator_fault(const simulator_t *simulator)
{
    return simulator->fault.text;
}

bool simulator_uart_send(simulator_t *simulator, const void *bytes, size_t count)
{
    return uart_queue_input(&simulator->uart, bytes, count);
}

size_t simulator_uart_backlog(const simulator_t *simulator)
{
    return simulator->uart.line.count;
}

uint64_t simulator_cycles(const simulator_t *simulator)
{
    return simulator->avr->cycle;
}

colour_board_t *simulator_colour_board(simulator_t *simulator)
{
    return &simulator->chips;
}

void simulator_render(const simulator_t *simulator, picture_t *picture)
{
    simulator->bus.board.render(simulator->bus.board.chips, picture);
}

port_t simulator_port(const simulator_t *simulator, char letter)
{
    return ports_read(simulator->avr->data, letter);
}

uint8_t *simulator_variable(simulator_t *simulator, const char *name, size_t *size)
{
    const symbol_t *variable = symbols_find_variable(&simulator->firmware.symbols, name);

    if (!variable || variable->address < FIRMWARE_DATA_SPACE ||
        (uint64_t)variable->address + variable->size > FIRMWARE_DATA_SPACE + MCU_RAM_END) {
        return NULL;
    }
    if (size) {
        *size = variable->size;
    }
    return &simulator->avr->data[variable->address - FIRMWARE_DATA_SPACE];
}

bool simulator_has_function(const simulator_t *simulator, const char *name)
{
    return symbols_find_function(&simulator->firmware.symbols, name) != NULL;
}

profile_t *simulator_profile(simulator_t *simulator)
{
    return simulator->profile;
}
