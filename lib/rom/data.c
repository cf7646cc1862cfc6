#include "rom/read.h"

void hzd_data_read(const hzd_data_t *data, uint32_t offset, void *buffer, uint16_t count)
{
    hzd_read_at(data, offset, buffer, count);
}
