/* Programs and checks the ROM between marks, with interrupts on, for test_firmware.c to measure. */
#include <hzd/hzd.h>

#include <avr/interrupt.h>

uint8_t statuses[4];

static hzd_programmer_t programmer;

#define MEASURE(mark, call) (OCDR = (mark), statuses[(mark)-1] = (uint8_t)(call), OCDR = 0)

int main(void)
{
    sei();
    MEASURE(1, hzd_rom_check());
    MEASURE(2, hzd_programmer_open(&programmer, HZD_SRAM_FIRST_FREE));
    MEASURE(3, hzd_programmer_write(&programmer, 0xB0FF, "ab", 2));
    MEASURE(4, hzd_programmer_flush(&programmer));
    return 0;
}
