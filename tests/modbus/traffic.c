#include "traffic.h"

#include "dice.h"
#include "oracle.h"

static void add_noise(noise_t *dice, frame_t *frame, int32_t count)
{
    for (; count > 0; count--) {
        add_byte(frame, noise_byte(dice));
    }
}

static unsigned any_number(noise_t *dice)
{
    static const uint16_t edges[] = {0,   1,   122, 123,   124,    125,    126,    127,
                                     128, 256, 257, 32769, 0xFF7F, 0xFF80, 0xFFFE, 0xFFFF};

    return one_in(dice, 3) ? ANY_OF(dice, edges) : (unsigned)between(dice, 1, 12);
}

static unsigned any_value(noise_t *dice)
{
    static const uint16_t special[] = {BANK_REFUSED_VALUE, BANK_FAILING_VALUE,
                                       BANK_FAILING_VALUE + 1};

    return one_in(dice, 20) ? ANY_OF(dice, special) : (unsigned)between(dice, 0, 0xFFFF);
}

frame_t any_request(noise_t *dice, uint8_t address)
{
    static const uint8_t functions[] = {3, 3, 4, 6, 16, 16, 17};
    const uint8_t function = one_in(dice, 10) ? noise_byte(dice) & 0x7F : ANY_OF(dice, functions);
    const unsigned count = any_number(dice);
    frame_t frame = {{address, function}, 2};

    if (function != 17) {
        add_word(&frame, any_number(dice));
        add_word(&frame, function == 6 ? any_value(dice) : count);
    }
    if (function == 16) {
        add_byte(&frame, one_in(dice, 10) ? noise_byte(dice) : 2 * count);
        for (unsigned i = 0; i < count % 256 && i < HZD_MODBUS_MOST_WRITTEN; i++) {
            add_word(&frame, any_value(dice));
        }
    }
    if (one_in(dice, 10)) {
        const size_t length = frame.length;

        add_noise(dice, &frame, 1);
        frame.length = one_in(dice, 2) ? length + 1 : (size_t)between(dice, 2, (int32_t)length);
    }
    add_crc(&frame);
    return frame;
}

static frame_t readdressed(frame_t frame, uint8_t address)
{
    frame.bytes[0] = address;
    frame.length -= 2;
    add_crc(&frame);
    return frame;
}

/* Its first or its last 8 bytes would be a sound write, or else the whole has the right CRC. */
static frame_t oversize(noise_t *dice)
{
    const frame_t write = sealed("11 06 00 01 12 34");
    frame_t frame = write;

    add_noise(dice, &frame, 256 * between(dice, 1, 2) - (int32_t)write.length);
    if (one_in(dice, 2)) {
        add_noise(dice, &frame, between(dice, 0, 2));
        add_crc(&frame);
    } else {
        for (size_t i = 0; i < write.length; i++) {
            add_byte(&frame, write.bytes[i]);
        }
    }
    return frame;
}

frame_t any_disturbance(noise_t *dice)
{
    const uint8_t other = (uint8_t)(1 + (BANK_ADDRESS + between(dice, 0, 253)) % 255);
    frame_t frame = any_request(dice, BANK_ADDRESS);
    const size_t place = (size_t)between(dice, 1, (int32_t)frame.length - 1);
    bank_t others_bank = {0};

    switch (between(dice, 0, 5)) {
    case 0:
        frame.length = 0;
        add_noise(dice, &frame, between(dice, 1, 40));
        return frame;
    case 1:
        /* If a CRC ends in 00, what comes before that byte is a sound frame too. */
        frame.length = slow_crc(frame.bytes, place) == 0 ? 1 : place;
        return frame;
    case 2:
        frame.bytes[place] ^= (uint8_t)between(dice, 1, 255);
        return frame;
    case 3:
        return readdressed(frame, other);
    case 4:
        return readdressed(due_reply(&others_bank, &frame), other);
    default:
        return oversize(dice);
    }
}
