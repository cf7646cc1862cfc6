/*
 * Most of hzd_port_impl.h, for a port whose calls are plain functions and whose constants are
 * ordinary data. It leaves the HZD_PORT_HAS_... macros and the two calls for interrupts.
 */
#ifndef HZD_PORT_PLAIN_H
#define HZD_PORT_PLAIN_H

#define HZD_TABLE

void hzd_port_select(hzd_chip_t chip);
void hzd_port_release(hzd_chip_t chip);
void hzd_port_set_page(hzd_chip_t chip, uint8_t page);
uint8_t hzd_port_read(uint16_t offset);
void hzd_port_write(uint16_t offset, uint8_t byte);
void hzd_port_lcd_instruction(uint8_t byte);
void hzd_port_lcd_data(uint8_t byte);

void hzd_port_mono_claim(hzd_mono_line_t line, bool high);
void hzd_port_mono_set(hzd_mono_line_t line, bool high);
void hzd_port_mono_drive(bool driven);
void hzd_port_mono_put(uint8_t byte);
uint8_t hzd_port_mono_get(void);
void hzd_port_delay_ns(uint16_t ns);

/* Pin calls are taken to cost no time. */
#define hzd_port_delay_rest_ns(ns, calls) hzd_port_delay_ns(ns)

typedef uint16_t hzd_window_t;

static inline hzd_window_t hzd_port_window(uint16_t offset)
{
    return offset;
}

static inline uint8_t hzd_port_read_next(hzd_window_t *place)
{
    return hzd_port_read((*place)++);
}

static inline uint8_t hzd_port_table_byte(const uint8_t *at)
{
    return *at;
}

static inline uint16_t hzd_port_table_word(const uint16_t *at)
{
    return *at;
}

#endif
