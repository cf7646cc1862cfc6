/* The simulator's ATmega2560, against its data sheet. */
#include "../sim/support.h"

#define CLOSING_WRITE 1 /* the OUT that ends a span is part of it */

static const simulator_config_t fast_memories = {.memory_ns = 30};

static void calls_interrupts_and_the_bus_take_their_documented_cycles(void **state)
{
    const spans_t spans = spans_of("mega", fast_memories);

    (void)state;
    assert_int_equal(spans.count, 14);
    for (size_t i = 0; i < spans.count; i++) {
        assert_int_equal(spans.marks[i].cycles - CLOSING_WRITE, spans.marks[i].number);
    }
    assert_int_equal(spans.marks[0].stack, 3);
}

static void registers_behave_as_this_chips_do(void **state)
{
    simulator_t *simulator = open_firmware("mega", fast_memories);

    (void)state;
    assert_string_equal(simulator_mcu(simulator)->name, "atmega2560");
    run_to_halt(simulator);
    assert_memory_equal(variable(simulator, "first_stack_pointer"), "\xFF\x21", 2);
    assert_memory_equal(variable(simulator, "toggled"), "\x3C\xBC\xBC", 3);
    assert_int_equal(*variable(simulator, "flags_left"), 0x0B);
    simulator_close(simulator);
}

/* From the Arduino Mega 2560's schematic, less PB7, which has the LED, and UART0's two. */
static void the_reference_boards_use_only_pins_on_the_headers(void **state)
{
    static const uint8_t on_headers[] = {0xFF, 0x7F, 0xFF, 0x8F, 0x38, 0xFF,
                                         0x27, 0x7B, 0x03, 0xFF, 0xFF};

    (void)state;
    for (size_t i = 0; simulator_board_name(i); i++) {
        simulator_t *simulator =
            open_firmware("mega", (simulator_config_t){.board = simulator_board_name(i)});
        unsigned wired = 0;

        for (unsigned pin = 0; pin < PORTS_PINS; pin++) {
            if (simulator_pin_signal(simulator, pin)) {
                assert_true(on_headers[pin / PORTS_WIDTH] >> pin % PORTS_WIDTH & 1);
                wired++;
            }
        }
        assert_in_range(wired, 16, 30);
        simulator_close(simulator);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(calls_interrupts_and_the_bus_take_their_documented_cycles),
        cmocka_unit_test(registers_behave_as_this_chips_do),
        cmocka_unit_test(the_reference_boards_use_only_pins_on_the_headers),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
