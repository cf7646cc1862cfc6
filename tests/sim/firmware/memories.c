/* Reads a byte of each kind of memory, and some pins, into variables for the test to see. */
#include <avr/eeprom.h>
#include <avr/pgmspace.h>

#include "board.h"

static const uint8_t far_constant __attribute__((section(".far"), used)) = 0xFA;
static uint8_t EEMEM setting = 0xEE;

/* As the only initialised data, this lies in the first RAM addresses, which simavr has as I/O. */
volatile uint8_t low_ram[64] = {[0] = 1, [0x36] = 2, [0x37] = 3};

uint8_t from_low_ram;
uint8_t from_far_flash;
uint8_t from_wrapped_flash;
uint8_t from_eeprom;
uint8_t from_erased_eeprom;
uint8_t from_rom;
uint8_t from_pins;

int main(void)
{
    const uint32_t far_address = pgm_get_far_address(far_constant);

    from_low_ram = (uint8_t)(low_ram[0] + low_ram[0x36] + low_ram[0x37]);
    from_far_flash = pgm_read_byte_far(far_address);
    from_wrapped_flash = pgm_read_byte_far(far_address + 0xFE0000);
    from_eeprom = eeprom_read_byte(&setting);
    from_erased_eeprom = eeprom_read_byte((const uint8_t *)E2END);

    start_board();
    select_chips(ROM_SELECT);
    PORTE = 3 << 4;
    from_rom = WINDOW[0x7DE0];

    select_chips(SRAM_SELECT);
    PORTB = 15;
    WINDOW[0x7FFF] = 0x5A;
    from_pins = PIND;
    return 0;
}
