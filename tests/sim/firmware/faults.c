/* One function for each mistake. The test writes the name of one into `chosen` before the run. */
#include <avr/interrupt.h>
#include <avr/pgmspace.h>
#include <avr/wdt.h>
#include <string.h>

#include "board.h"

char chosen[32] __attribute__((section(".noinit")));

extern uint8_t __heap_start; /* the first byte above static data */

static void select_two(void)
{
    select_chips(SRAM_SELECT | ROM_SELECT);
    (void)WINDOW[1];
}

static void select_none(void)
{
    WINDOW[2] = 0;
}

static void float_select(void)
{
    select_chips(SRAM_SELECT);
    DDRD = LCD_SELECT | ROM_SELECT;
    WINDOW[0] = 0;
}

static void float_rs(void)
{
    select_chips(LCD_SELECT);
    DDRD = ALL_SELECTS;
    LCD = 0x08;
}

static void float_sram_page(void)
{
    select_chips(SRAM_SELECT);
    DDRB = 0x07;
    WINDOW[0] = 0;
}

static void float_rom_page(void)
{
    select_chips(ROM_SELECT);
    DDRE = 0xE0;
    (void)WINDOW[0];
}

static void disable_bus(void)
{
    select_chips(SRAM_SELECT);
    MCUCR = _BV(SRW10);
    WINDOW[0] = 0;
}

static void release_address_pin(void)
{
    select_chips(SRAM_SELECT);
    XMCRB = _BV(XMM0);
    WINDOW[0] = 0;
}

static void drop_wait_state(void)
{
    select_chips(ROM_SELECT);
    MCUCR = _BV(SRE);
    (void)WINDOW[0];
}

static void rush_lower_sector(void)
{
    select_chips(LCD_SELECT);
    XMCRA = _BV(SRL2);
    LCD = 0x08;
}

static void read_lcd(void)
{
    select_chips(LCD_SELECT);
    (void)LCD;
}

static void miss_window(void)
{
    select_chips(SRAM_SELECT);
    *(volatile uint8_t *)(RAMEND + 1) = 0;
}

static void write_rom(void)
{
    select_chips(ROM_SELECT);
    WINDOW[0] = 0;
}

static void spoil_rom_sector(void)
{
    _delay_loop_2(5 * DELAY_LOOPS_PER_MS);
    select_chips(ROM_SELECT);
    WINDOW[0] = 0;
}

/* Pushes one byte at `address`, and puts the stack back. */
ALWAYS_INLINE void push_at(uint16_t address)
{
    const uint16_t saved = SP;

    SP = address;
    __asm__ volatile("push r1");
    SP = saved;
}

static void fill_stack(void)
{
    push_at((uint16_t)&__heap_start);
}

static void overfill_stack(void)
{
    push_at((uint16_t)&__heap_start - 1);
}

static void move_stack_outside(void)
{
    push_at(RAMEND + 1);
}

/* With SPH written and SPL not yet, SP is at the bottom of the page that static data ends in. */
static void cross_page_in_prologue(void)
{
    const uint16_t saved = SP;
    const uint8_t page = (uint8_t)((uint16_t)&__heap_start >> 8);

    SP = (uint16_t)(page + 1) << 8;
    SPH = page;
    SPL = 0xFF;
    SP = saved;
}

ALWAYS_INLINE void call_byte_address(uint16_t address)
{
    __asm__ volatile("icall" : : "z"(address / 2));
}

static void call_null(void)
{
    call_byte_address(0);
}

static void call_erased_flash(void)
{
    call_byte_address(0xF000);
}

static void call_constants(void)
{
    static const uint16_t nops[2] PROGMEM __attribute__((aligned(2))) = {0};

    call_byte_address((uint16_t)nops);
}

static void run_invalid_opcode(void)
{
    __asm__ volatile(".word 0x9404");
}

static void run_spm(void)
{
    __asm__ volatile("spm");
}

static void omit_handler(void)
{
    TIMSK = _BV(TOIE0);
    TCCR0 = _BV(CS00);
    sei();
    for (;;) {
    }
}

static void starve_watchdog(void)
{
    wdt_enable(WDTO_15MS);
    sei();
    for (;;) {
    }
}

#define NAMED(function)                                                                            \
    {                                                                                              \
#function, function                                                                        \
    }

static const struct {
    const char *name;
    void (*function)(void);
} mistakes[] = {
    NAMED(select_two),
    NAMED(select_none),
    NAMED(float_select),
    NAMED(float_rs),
    NAMED(float_sram_page),
    NAMED(float_rom_page),
    NAMED(disable_bus),
    NAMED(release_address_pin),
    NAMED(drop_wait_state),
    NAMED(rush_lower_sector),
    NAMED(read_lcd),
    NAMED(miss_window),
    NAMED(write_rom),
    NAMED(spoil_rom_sector),
    NAMED(fill_stack),
    NAMED(overfill_stack),
    NAMED(move_stack_outside),
    NAMED(cross_page_in_prologue),
    NAMED(call_null),
    NAMED(call_erased_flash),
    NAMED(call_constants),
    NAMED(run_invalid_opcode),
    NAMED(run_spm),
    NAMED(omit_handler),
    NAMED(starve_watchdog),
};

int main(void)
{
    start_board();
    for (size_t i = 0; i < sizeof mistakes / sizeof mistakes[0]; i++) {
        if (strcmp(chosen, mistakes[i].name) == 0) {
            mistakes[i].function();
            return 0;
        }
    }
    for (;;) {
        sei(); /* no such name: time out, so that a misspelt test cannot pass */
    }
}
