#include <hzd/chart.h>
#include <hzd/memory.h>

static uint8_t sample_bytes(const hzd_history_t *history)
{
    return (uint8_t)(history->traces * sizeof(int16_t));
}

static uint32_t address_of(const hzd_history_t *history, uint32_t slot)
{
    return history->address + slot * sample_bytes(history);
}

hzd_status_t hzd_history_init(hzd_history_t *history, uint32_t address, uint32_t bytes,
                              uint8_t traces)
{
    uint8_t probe;

    history->count = history->capacity = history->next = 0;
    history->address = address;
    history->traces = traces <= HZD_MOST_TRACES ? traces : 0;
    if (history->traces != 0 && hzd_sram_read(address, &probe, 1) == HZD_OK &&
        bytes <= HZD_CHIP_BYTES - address) {
        history->capacity = bytes / sample_bytes(history);
    }
    return history->capacity != 0 ? HZD_OK : HZD_ERROR_RANGE;
}

void hzd_history_add(hzd_history_t *history, const int16_t *values)
{
    if (history->capacity == 0) {
        return;
    }
    hzd_sram_write(address_of(history, history->next), values, sample_bytes(history));
    if (++history->next == history->capacity) {
        history->next = 0;
    }
    if (history->count != history->capacity) {
        history->count++;
    }
}

bool hzd_history_get(const hzd_history_t *history, uint32_t age, int16_t *values)
{
    if (age >= history->count) {
        for (uint8_t trace = 0; trace < history->traces; trace++) {
            values[trace] = HZD_NO_SAMPLE;
        }
        return false;
    }
    const uint32_t end = history->next + (age < history->next ? 0 : history->capacity);

    hzd_sram_read(address_of(history, end - 1 - age), values, sample_bytes(history));
    return true;
}
