/* A sign takes any requests, programmes and EEPROM. The input is steps: kind, length and bytes. */
#include "bench.h"

#include <stdlib.h>
#include <string.h>

enum {
    CAPACITY = HZD_SIGN_LEAST_MEMORY,
    REGION_SIZE = HZD_SIGN_EEPROM_BYTES(CAPACITY),
    LONGEST_REQUEST = 253
};

static void require(bool condition)
{
    if (!condition) {
        abort();
    }
}

static void send_request(const uint8_t *bytes, size_t count)
{
    const int shown = get(14);
    const int answer = ask(bytes, count < LONGEST_REQUEST ? count : LONGEST_REQUEST);

    client.address = bench.sign.address;
    require(answer != BAD_ADDRESS || get(14) == shown);
}

/* With a true header and checksum, so that the sign looks further. */
static void send_records(const uint8_t *bytes, size_t count, keeping_t keeping)
{
    programme_t programme = empty_programme();

    memcpy(programme.bytes + programme.size, bytes, count);
    programme.size = (uint16_t)(programme.size + count);
    programme.bytes[6] = (uint8_t)programme.size;
    programme.bytes[7] = (uint8_t)(programme.size >> 8);
    require(upload(&programme, keeping) != DONE || is_playing(&programme));
}

static void take_step(uint8_t kind, const uint8_t *bytes, size_t count)
{
    const unsigned amount = kind / 8U;

    switch (kind % 8) {
    case 0:
        send_request(bytes, count);
        break;
    case 1:
        put_bytes(92 + amount % 9, bytes, (count < PIECE_BYTES ? count : PIECE_BYTES) / 2);
        break;
    case 2:
    case 3:
        send_records(bytes, count, kind % 2 ? TEMPORARY : KEPT);
        break;
    case 4:
        PUT(1000 + CAPACITY / 2 - 1, 0); /* Drives the programme into the EEPROM. */
        break;
    case 5:
        memcpy(bench.eeprom->bytes + REGION_AT + 18 * (size_t)amount, bytes, count);
        break;
    case 6:
        bench_power_up();
        break;
    default:
        bench.now_ms += 40 * amount;
        bench_run(amount);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const uint8_t no_font[32];
    static hzd_font_t placeholders;

    hzd_font_open(&placeholders, hzd_in_ram(no_font));
    bench_start(&placeholders, CAPACITY);
    bench.eeprom->polls_per_write = 0;
    for (size_t at = 0; at + 2 <= size && at + 2 + data[at + 1] <= size; at += 2U + data[at + 1]) {
        take_step(data[at], data + at + 2, data[at + 1]);
    }
    require(get(0) == 0x485A);
    for (size_t at = 0; at < MOCK_EEPROM_SIZE; at++) {
        require(bench.eeprom->bytes[at] == 0xFF ||
                (at >= REGION_AT && at < REGION_AT + REGION_SIZE));
    }
    return 0;
}
