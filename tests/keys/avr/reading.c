/* Reads data in the EEPROM, as fonts and menus do, while an interrupt starts writes elsewhere. */
#include <hzd/hzd.h>

#include <avr/interrupt.h>
#include <string.h>

enum {
    WRITES = 40,
    WRITE_ADDRESS = 0x800,
    PERIOD_TICKS = 19997 /* 10 ms, so that each write has ended before the next */
};

#define TEXT "Read while it is written"

static const char text[] HZD_EEPROM = TEXT;

uint16_t good_reads;
uint16_t bad_reads;
uint8_t at_the_end[4] = {1, 1, 1, 1};

static volatile uint8_t writes;

ISR(TIMER1_COMPA_vect)
{
    eeprom_write_byte((uint8_t *)WRITE_ADDRESS + writes, writes);
    writes++;
}

int main(void)
{
    OCR1A = PERIOD_TICKS;
    TCCR1B = _BV(WGM12) | _BV(CS11);
    TIMSK = _BV(OCIE1A);
    sei();

    OCDR = 1;
    while (writes < WRITES) {
        char copy[sizeof text];

        hzd_eeprom_reader((uintptr_t)text, copy, sizeof copy);
        if (memcmp(copy, TEXT, sizeof copy) == 0) {
            good_reads++;
        } else {
            bad_reads++;
        }
    }
    OCDR = 0;
    TIMSK = 0;
    hzd_eeprom_reader(E2END - 1, at_the_end, sizeof at_the_end);
    return 0;
}
