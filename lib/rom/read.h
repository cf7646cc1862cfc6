/* hzd_data_read() for inner loops, where the call would cost more than the bytes. */
#ifndef HZD_READ_H
#define HZD_READ_H

#include <hzd/data.h>
#include <hzd_port.h>

#include <string.h>

static HZD_INLINE void hzd_read_at(const hzd_data_t *data, uint32_t offset, void *buffer,
                                   uint16_t count)
{
    const hzd_address_t address = data->address + offset;

    if (data->read != NULL) {
        data->read(address, buffer, count);
    } else {
        memcpy(buffer, (const void *)(uintptr_t)address, count);
    }
}

#endif
