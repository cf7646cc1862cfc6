/* The portable server. Its first frames carry the examples of the protocol's specification. */
#include "asserts.h"
#include "dice.h"
#include "oracle.h"
#include "traffic.h"

#include <string.h>

static bank_t bank;
static hzd_modbus_registers_t registers;
static hzd_modbus_t server;

static void restart(void)
{
    assert_int_equal(hzd_modbus_init(&server, BANK_ADDRESS, &registers), HZD_OK);
}

static int start(void **state)
{
    (void)state;
    bank = (bank_t){0};
    registers = bank_registers(&bank);
    restart();
    return 0;
}

/* The first is of whole frames, and the others add the CRC. */
#define assert_exchange(request, reply)                                                            \
    assert_frame(reply_of(&server, frame_of(request)), frame_of(reply))
#define assert_answer(request, reply)                                                              \
    assert_frame(reply_of(&server, sealed(request)), sealed(reply))
#define assert_ignored(request) assert_silence(reply_of(&server, sealed(request)))

static void crc_has_the_published_values(void **state)
{
    (void)state;
    assert_int_equal(hzd_modbus_crc("123456789", 9), 0x4B37);
    assert_int_equal(hzd_modbus_crc("\x02\x07", 2), 0x1241);
    assert_int_equal(hzd_modbus_crc("", 0), 0xFFFF);
}

/* Two bytes reach every state of the register. */
static void crc_equals_the_bitwise_one_in_every_state(void **state)
{
    (void)state;
    for (unsigned i = 0; i <= 0xFFFF; i++) {
        const uint8_t bytes[] = {(uint8_t)i, (uint8_t)(i >> 8), 0x5A};

        assert_int_equal(hzd_modbus_crc(bytes, sizeof bytes), slow_crc(bytes, sizeof bytes));
    }
}

static void reads_holding_registers(void **state)
{
    (void)state;
    bank.holding[107] = 555;
    bank.holding[109] = 100;
    assert_exchange("11 03 00 6B 00 03 76 87", "11 03 06 02 2B 00 00 00 64 C8 BA");
}

static void reads_input_registers(void **state)
{
    (void)state;
    assert_exchange("11 04 00 08 00 01 B2 98", "11 04 02 00 0A F8 F4");
}

static void writes_one_register(void **state)
{
    (void)state;
    assert_exchange("11 06 00 01 00 03 9A 9B", "11 06 00 01 00 03 9A 9B");
    assert_memory_equal(bank.holding, ((uint16_t[]){0, 3, 0}), 6);
}

static void writes_many_registers(void **state)
{
    (void)state;
    assert_exchange("11 10 00 01 00 02 04 00 0A 01 02 C6 F0", "11 10 00 01 00 02 12 98");
    assert_memory_equal(bank.holding, ((uint16_t[]){0, 0x000A, 0x0102, 0}), 8);
}

static void reports_its_identity(void **state)
{
    (void)state;
    assert_frame(reply_of(&server, frame_of("11 11 CD EC")), sealed("11 11 05 42 FF 68 7A 64"));
}

static void refuses_other_functions(void **state)
{
    (void)state;
    assert_answer("11 01 04 A1 00 01", "11 81 01");
    assert_answer("11 00", "11 80 01");
    assert_answer("11 7F 01", "11 FF 01");
}

static void refuses_functions_without_a_callback(void **state)
{
    (void)state;
    registers = (hzd_modbus_registers_t){0};
    restart();
    assert_answer("11 03 00 00 00 00", "11 83 01");
    assert_answer("11 04 00 00 00 01", "11 84 01");
    assert_answer("11 06 00 00 00 01", "11 86 01");
    assert_answer("11 10 00 00 00 01 02 00 01", "11 90 01");
    assert_answer("11 11", "11 91 01");
}

static void refuses_registers_that_do_not_exist(void **state)
{
    (void)state;
    assert_exchange("11 03 00 7F 00 02 F7 43", "11 83 02 C1 34");
    assert_answer("11 04 00 80 00 01", "11 84 02");
    assert_answer("11 06 00 80 00 01", "11 86 02");
    assert_answer("11 10 00 7F 00 02 04 00 01 00 02", "11 90 02");
    assert_int_equal(bank.writes, 0);
}

static void a_range_may_reach_the_last_register_but_not_wrap(void **state)
{
    (void)state;
    assert_answer("11 06 FF FF 12 34", "11 06 FF FF 12 34");
    assert_answer("11 10 FF FF 00 02 04 00 01 00 02", "11 90 02");
    assert_answer("11 03 FF FF 00 02", "11 83 02");
    assert_answer("11 03 FF FF 00 01", "11 03 02 12 34");
}

static void refuses_bad_counts_before_bad_addresses(void **state)
{
    (void)state;
    assert_answer("11 03 10 00 00 00", "11 83 03");
    assert_answer("11 03 10 00 00 7E", "11 83 03");
    assert_answer("11 04 FF FF 01 01", "11 84 03");
    assert_answer("11 10 10 00 00 00 00", "11 90 03");
    assert_answer("11 10 10 00 80 01 02 00 01", "11 90 03");
}

static void refuses_lengths_that_disagree(void **state)
{
    (void)state;
    assert_answer("11 03 00 00 00 01 00", "11 83 03");
    assert_answer("11 03 00 00 00", "11 83 03");
    assert_answer("11 06 00 00 01", "11 86 03");
    assert_answer("11 10 00 00 00 01 04 00 01", "11 90 03");
    assert_answer("11 10 00 00 00 01 02 00 01 00", "11 90 03");
    assert_answer("11 10 00 00 00 7B F6 00 01", "11 90 03");
    assert_answer("11 10", "11 90 03");
    assert_answer("11 11 00", "11 91 03");
    assert_int_equal(bank.writes, 0);
}

static void one_bad_value_refuses_the_whole_write(void **state)
{
    (void)state;
    assert_answer("11 10 00 00 00 02 04 00 01 DE AD", "11 90 03");
    assert_int_equal(bank.writes, 0);

    registers.check = NULL;
    restart();
    assert_answer("11 10 00 00 00 02 04 00 01 DE AD", "11 10 00 00 00 02");
    assert_int_equal(bank.holding[1], 0xDEAD);
}

static void passes_on_failure_and_busy(void **state)
{
    (void)state;
    assert_answer("11 06 00 00 01 94", "11 86 04");
    assert_answer("11 10 00 00 00 01 02 01 95", "11 90 06");
}

static uint8_t claimed_length;

static uint8_t identify_at_length(void *context, uint8_t bytes[HZD_MODBUS_IDENTITY_BYTES])
{
    (void)context;
    memset(bytes, 'x', HZD_MODBUS_IDENTITY_BYTES);
    return claimed_length;
}

static void an_identity_may_fill_the_frame_but_no_more(void **state)
{
    (void)state;
    registers.identify = identify_at_length;
    restart();
    claimed_length = 251;
    const frame_t reply = reply_of(&server, sealed("11 11"));
    assert_int_equal(reply.length, 256);
    assert_int_equal(slow_crc(reply.bytes, reply.length), 0);

    for (claimed_length = 252; claimed_length != 0; claimed_length++) {
        assert_answer("11 11", "11 91 04");
    }
}

static void takes_the_longest_write_and_read(void **state)
{
    (void)state;
    assert_silence(reply_of(&server, long_write(BANK_ADDRESS, 124, 1000)));
    assert_frame(reply_of(&server, long_write(BANK_ADDRESS, 123, 1000)),
                 sealed("11 10 00 00 00 7B"));

    const frame_t reply = reply_of(&server, sealed("11 03 00 00 00 7D"));
    assert_int_equal(reply.length, 255);
    assert_int_equal(hzd_modbus_get(reply.bytes + 3, 122), 1122);
    assert_int_equal(hzd_modbus_get(reply.bytes + 3, 123), 0);
}

static void a_broadcast_writes_and_is_never_answered(void **state)
{
    (void)state;
    assert_ignored("00 06 00 00 00 07");
    assert_ignored("00 10 00 01 00 02 04 00 08 00 09");
    assert_ignored("00 06 00 00 DE AD");
    assert_ignored("00 03 00 00 00 01");
    assert_ignored("00 11");
    assert_ignored("00 01 00 00 00 01");
    assert_answer("11 03 00 00 00 03", "11 03 06 00 07 00 08 00 09");
}

static void an_exception_is_not_answered(void **state)
{
    (void)state;
    assert_ignored("11 83 02");
}

static void answers_at_each_address_and_at_no_other(void **state)
{
    (void)state;
    for (unsigned own = 0; own < 256; own++) {
        const bool valid = own >= 1 && own <= 247;

        assert_int_equal(hzd_modbus_init(&server, (uint8_t)own, &registers),
                         valid ? HZD_OK : HZD_ERROR_RANGE);
        for (unsigned to = 0; to < 256; to++) {
            bank.writes = 0;
            const frame_t reply = reply_of(&server, long_write((uint8_t)to, 1, 0));

            assert_int_equal(reply.length, valid && to == own ? 8 : 0);
            assert_int_equal(bank.writes, to == 0 || (valid && to == own));
        }
    }
}

static hzd_modbus_result_t write_address(void *context, uint16_t first, uint8_t count,
                                         const uint8_t *values)
{
    (void)context;
    (void)first;
    (void)count;
    return hzd_modbus_set_address(&server, values[1]) == HZD_OK ? HZD_MODBUS_OK
                                                                : HZD_MODBUS_ILLEGAL_VALUE;
}

static void a_change_of_address_is_answered_from_the_old_one(void **state)
{
    (void)state;
    registers.write = write_address;
    restart();
    assert_answer("11 06 00 00 00 F8", "11 86 03");
    assert_answer("11 06 00 00 00 F7", "11 06 00 00 00 F7");
    assert_int_equal(hzd_modbus_address(&server), 247);
    assert_ignored("11 04 00 00 00 01");
    assert_answer("F7 04 00 00 00 01", "F7 04 02 00 02");
}

static void a_frame_spoiled_at_any_byte_is_dropped(void **state)
{
    const frame_t write = sealed("11 06 00 01 00 03");

    (void)state;
    for (size_t spoiled = 0; spoiled < write.length; spoiled++) {
        for (size_t i = 0; i < write.length; i++) {
            hzd_modbus_receive(&server, write.bytes[i]);
            if (i == spoiled) {
                hzd_modbus_spoil(&server);
            }
        }
        assert_int_equal(hzd_modbus_end_frame(&server), 0);
        assert_answer("11 03 00 01 00 01", "11 03 02 00 00");
    }
}

static void endless_noise_does_not_wrap_into_a_frame(void **state)
{
    (void)state;
    for (unsigned i = 0; i < 0x10000; i++) {
        hzd_modbus_receive(&server, 0x55);
    }
    assert_ignored("11 06 00 01 00 03");
    assert_answer("11 03 00 01 00 01", "11 03 02 00 00");
}

static void disturbances_change_nothing_and_requests_get_their_due(void **state)
{
    noise_t dice = {1};
    bank_t due = {0};
    unsigned exceptions[HZD_MODBUS_BUSY + 1] = {0};

    (void)state;
    for (unsigned round = 0; round < 20000; round++) {
        while (!one_in(&dice, 2)) {
            assert_silence(reply_of(&server, any_disturbance(&dice)));
        }
        const frame_t request = any_request(&dice, one_in(&dice, 8) ? 0 : BANK_ADDRESS);
        const frame_t reply = reply_of(&server, request);

        assert_frame(reply, due_reply(&due, &request));
        assert_memory_equal(&bank, &due, sizeof due);
        exceptions[reply.bytes[1] & 0x80 ? reply.bytes[2] : 0]++;
    }
    assert_true(due.writes > 1000);
    assert_true(exceptions[1] && exceptions[2] && exceptions[3] && exceptions[4] && exceptions[6]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(crc_has_the_published_values, start),
        cmocka_unit_test_setup(crc_equals_the_bitwise_one_in_every_state, start),
        cmocka_unit_test_setup(reads_holding_registers, start),
        cmocka_unit_test_setup(reads_input_registers, start),
        cmocka_unit_test_setup(writes_one_register, start),
        cmocka_unit_test_setup(writes_many_registers, start),
        cmocka_unit_test_setup(reports_its_identity, start),
        cmocka_unit_test_setup(refuses_other_functions, start),
        cmocka_unit_test_setup(refuses_functions_without_a_callback, start),
        cmocka_unit_test_setup(refuses_registers_that_do_not_exist, start),
        cmocka_unit_test_setup(a_range_may_reach_the_last_register_but_not_wrap, start),
        cmocka_unit_test_setup(refuses_bad_counts_before_bad_addresses, start),
        cmocka_unit_test_setup(refuses_lengths_that_disagree, start),
        cmocka_unit_test_setup(one_bad_value_refuses_the_whole_write, start),
        cmocka_unit_test_setup(passes_on_failure_and_busy, start),
        cmocka_unit_test_setup(an_identity_may_fill_the_frame_but_no_more, start),
        cmocka_unit_test_setup(takes_the_longest_write_and_read, start),
        cmocka_unit_test_setup(a_broadcast_writes_and_is_never_answered, start),
        cmocka_unit_test_setup(an_exception_is_not_answered, start),
        cmocka_unit_test_setup(answers_at_each_address_and_at_no_other, start),
        cmocka_unit_test_setup(a_change_of_address_is_answered_from_the_old_one, start),
        cmocka_unit_test_setup(a_frame_spoiled_at_any_byte_is_dropped, start),
        cmocka_unit_test_setup(endless_noise_does_not_wrap_into_a_frame, start),
        cmocka_unit_test_setup(disturbances_change_nothing_and_requests_get_their_due, start),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
