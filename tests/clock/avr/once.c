/* Sets the clock and reads it back. */
#include <hzd/pcf8563.h>

int main(void)
{
    hzd_datetime_t time = {2024, 2, 29, 13, 45, 56, 0};

    hzd_pcf8563_set(&time);
    return (int)hzd_pcf8563_read(&time);
}
