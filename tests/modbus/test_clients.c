/* Others' clients, libmodbus and mbpoll, drive the server on a simulated sign that is scanning. */
#include "line.h"

#include <errno.h>
#include <modbus.h>
#include <string.h>

#include "dice.h"
#include "relay.h"

enum {
    BAUD = 115200,
    PATIENT_SECONDS = 30,
    HASTY_US = 1000 /* where no reply is due */
};

typedef struct {
    int address, function, first, count;
    uint16_t values[HZD_MODBUS_MOST_READ];
    uint8_t identity[HZD_MODBUS_FRAME_BYTES];
    int error;
} call_t;

static const char *device;
static modbus_t *client;
static char output[4096];

static int start(void **state)
{
    (void)state;
    line_open((line_setup_t){"sign-4094", BAUD, .is_scanning = true});
    device = relay_open();
    /* Parity means nothing on a pseudo-terminal, and some kernels refuse it. */
    client = modbus_new_rtu(device, BAUD, 'N', 8, 2);
    return modbus_connect(client);
}

static int stop(void **state)
{
    modbus_close(client);
    modbus_free(client);
    relay_close();
    return line_close(state);
}

static int perform(call_t *call)
{
    switch (call->function) {
    case 3:
        return modbus_read_registers(client, call->first, call->count, call->values);
    case 4:
        return modbus_read_input_registers(client, call->first, call->count, call->values);
    case 6:
        return modbus_write_register(client, call->first, call->values[0]);
    case 16:
        return modbus_write_registers(client, call->first, call->count, call->values);
    case 17:
        return modbus_report_slave_id(client, sizeof call->identity, call->identity);
    default:
        return modbus_write_bit(client, call->first, 1);
    }
}

static void run_call(void *context)
{
    call_t *call = context;
    const bool is_answered = call->address == BANK_ADDRESS;

    modbus_set_slave(client, call->address);
    modbus_set_response_timeout(client, is_answered ? PATIENT_SECONDS : 0, HASTY_US);
    call->count = perform(call);
    call->error = call->count < 0 ? errno : 0;
}

static call_t made(call_t call)
{
    assert_int_equal(relay_serve(run_call, &call) != 0, call.address == BANK_ADDRESS);
    return call;
}

static int error_of(int function, int first, int count, uint16_t value)
{
    return made((call_t){BANK_ADDRESS, function, first, count, .values = {value}}).error;
}

static void libmodbus_reads_back_what_it_wrote(void **state)
{
    uint16_t due[BANK_REGISTERS] = {0};
    noise_t dice = {16};

    (void)state;
    for (int round = 0; round < 20; round++) {
        const int count = round == 0 ? HZD_MODBUS_MOST_WRITTEN : between(&dice, 1, 8);
        const int first = between(&dice, 0, HZD_MODBUS_MOST_READ - count);
        const int address = round % 4 == 3 ? HZD_MODBUS_BROADCAST : BANK_ADDRESS;
        call_t write = {address, count == 1 ? 6 : 16, first, .count = count};

        for (int i = 0; i < count; i++) {
            due[first + i] = write.values[i] = (uint16_t)between(&dice, 0x1000, 0xCFFF);
        }
        write = made(write);
        assert_true(write.error == 0 || address == HZD_MODBUS_BROADCAST);

        const call_t read = made((call_t){BANK_ADDRESS, 3, 0, .count = HZD_MODBUS_MOST_READ});
        const bank_t bank = line_bank();

        assert_int_equal(read.count, HZD_MODBUS_MOST_READ);
        assert_memory_equal(read.values, due, sizeof read.values);
        assert_memory_equal(bank.holding, due, sizeof due);
    }
}

static void libmodbus_reads_inputs_and_the_identity(void **state)
{
    const call_t inputs = made((call_t){BANK_ADDRESS, 4, 0xFFFE, .count = 2});
    const call_t identity = made((call_t){BANK_ADDRESS, .function = 17});

    (void)state;
    assert_int_equal(inputs.values[0], 126 + BANK_INPUT_OFFSET);
    assert_int_equal(inputs.values[1], 127 + BANK_INPUT_OFFSET);
    assert_int_equal(identity.count, strlen(BANK_IDENTITY));
    assert_string_equal((const char *)identity.identity, BANK_IDENTITY);
}

static void libmodbus_knows_each_exception(void **state)
{
    (void)state;
    assert_int_equal(error_of(5, 0, 1, 0), EMBXILFUN);
    assert_int_equal(error_of(3, BANK_REGISTERS - 1, 2, 0), EMBXILADD);
    assert_int_equal(error_of(16, 0, 2, BANK_REFUSED_VALUE), EMBXILVAL);
    assert_int_equal(error_of(6, 0, 1, BANK_FAILING_VALUE), EMBXSFAIL);
    assert_int_equal(error_of(6, 0, 1, BANK_FAILING_VALUE + 1), EMBXSBUSY);
    assert_int_equal(made((call_t){BANK_ADDRESS + 1, 6, 0, .values = {1}}).error, ETIMEDOUT);
    assert_int_equal(line_bank().writes, 0);
}

static void run_command(void *command)
{
    FILE *pipe = popen(command, "r"); // NOLINT(cert-env33-c): the command is this file's own

    memset(output, 0, sizeof output);
    if (pipe != NULL) {
        output[fread(output, 1, sizeof output - 1, pipe)] = '\0';
        pclose(pipe);
    }
}

static void assert_mbpoll(const char *options, const char *values, const char *expected)
{
    static char command[256];

    snprintf(command, sizeof command, "mbpoll -m rtu -b %d -P none -a %d -o 10 -1 %s %s %s 2>&1",
             BAUD, BANK_ADDRESS, options, device, values);
    relay_serve(run_command, command);
    if (strstr(output, expected) == NULL) {
        fail_msg("no \"%s\" from %s:\n%s", expected, command, output);
    }
}

static void mbpoll_uses_each_function(void **state)
{
    (void)state;
    assert_mbpoll("-0 -r 5", "0x6B22", "Written 1 references");
    assert_mbpoll("-0 -r 6", "0x8FCE 300", "Written 2 references");
    assert_int_equal(line_bank().holding[5], 0x6B22);
    assert_int_equal(line_bank().holding[7], 300);
    assert_mbpoll("-0 -r 5 -c 3 -t 4:hex", "", "[5]: \t0x6B22\n[6]: \t0x8FCE\n[7]: \t0x012C\n");
    assert_mbpoll("-r 11 -t 3", "", "[11]: \t12\n");
    assert_mbpoll("-u", "", "Id    : 0x42\nStatus: On\nData  : hzd");
}

static void mbpoll_names_the_refusals(void **state)
{
    (void)state;
    assert_mbpoll("-t 0", "", "Illegal function");
    assert_mbpoll("-r 1000", "", "Illegal data address");
    assert_mbpoll("-r 1", "1 0xDEAD", "Illegal data value");
    assert_int_equal(line_bank().writes, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(libmodbus_reads_back_what_it_wrote, start, stop),
        cmocka_unit_test_setup_teardown(libmodbus_reads_inputs_and_the_identity, start, stop),
        cmocka_unit_test_setup_teardown(libmodbus_knows_each_exception, start, stop),
        cmocka_unit_test_setup_teardown(mbpoll_uses_each_function, start, stop),
        cmocka_unit_test_setup_teardown(mbpoll_names_the_refusals, start, stop),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
