/* Closes a span for each month of the range, with its weekdays worked out. */
#include <hzd/clock.h>

#include <avr/io.h>

volatile uint8_t length, weekdays[31];

int main(void)
{
    for (uint16_t year = HZD_FIRST_YEAR; year <= HZD_LAST_YEAR; year++) {
        for (uint8_t month = 1; month <= 12; month++) {
            OCDR = 1;
            length = hzd_days_in_month(year, month);
            for (uint8_t day = 1; day <= length; day++) {
                weekdays[day - 1] = hzd_weekday(year, month, day);
            }
            OCDR = 0;
        }
    }
    return 0;
}
