/* All that a porter supplies, over variables in place of registers. It is linked, and never run. */
#include <hzd/hzd.h>
#include <hzd_port.h>

static volatile uint8_t pin_modes[PIN_COUNT];
static volatile bool pin_levels[PIN_COUNT];
static volatile bool are_interrupts_on;
static volatile uint32_t timer_ns;
static volatile uint8_t eeprom[256];

void board_pin_set(unsigned pin, pin_mode_t mode)
{
    pin_modes[pin] = (uint8_t)mode;
}

bool board_pin_read(unsigned pin)
{
    return pin_levels[pin];
}

void board_wait_ns(uint32_t ns)
{
    timer_ns = ns;
}

bool board_allow_interrupts(bool allowed)
{
    const bool were_on = are_interrupts_on;

    are_interrupts_on = allowed;
    return were_on;
}

uint16_t hzd_port_eeprom_size(void)
{
    return sizeof eeprom;
}

bool hzd_port_eeprom_ready(void)
{
    return true;
}

uint8_t hzd_port_eeprom_read(uint16_t address)
{
    return eeprom[address];
}

void hzd_port_eeprom_start_write(uint16_t address, uint8_t byte)
{
    eeprom[address] = byte;
}

int main(void)
{
    hzd_memory_init();
    return 0;
}
