/* The port contract on a PC. mock_bus.c and mock_lcd.c pass each call to the device models. */
#ifndef HZD_PORT_IMPL_H
#define HZD_PORT_IMPL_H

#include <hzd_port_plain.h>

#define HZD_PORT_HAS_YD2502 1
#define HZD_PORT_HAS_SRAM   1
#define HZD_PORT_HAS_ROM    1
#define HZD_PORT_HAS_MONO   1

static inline uint8_t hzd_port_hold_interrupts(void)
{
    return 0;
}

static inline void hzd_port_resume_interrupts(uint8_t held)
{
    (void)held;
}

#endif
