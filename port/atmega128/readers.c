#include <hzd/data.h>

void hzd_flash_reader(hzd_address_t address, void *buffer, uint16_t count)
{
    memcpy_PF(buffer, address, count);
}
