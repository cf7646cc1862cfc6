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
static const char filler[] HZD_EEPROM = TEXT TEXT TEXT TEXT TEXT TEXT TEXT TEXT TEXT TEXT TEXT TEXT;

uint16_t good_reads;
uint16_t bad_reads;
uint8_t at_the_end[4] = {1, 1, 1, 1};

static volatile uint8_t writes;

ISR(TIMER1_COMPA_vect)
{
    eeprom_write_byte((uint8_t *)WRITE_ADDRESS + writes, writes);
    writes++;
}

/* Every length, on both sides of a change in the address's high byte. */
static void read_across_a_page(void)
{
    for (uint16_t at = 235; at <= 257; at++) {
        for (uint8_t count = 0; count < 20; count++) {
            char copy[21];

            memset(copy, 0, sizeof copy);
            hzd_eeprom_reader(at, copy, count);
            for (uint8_t i = 0; i < sizeof copy; i++) {
                const size_t place = (at + i - (uintptr_t)filler) % (sizeof TEXT - 1);

                if (copy[i] != (i < count ? TEXT[place] : 0)) {
                    bad_reads++;
                }
            }
        }
    }
}

int main(void)
{
    read_across_a_page();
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
