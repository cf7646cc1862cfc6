/* An AVR build of the library against the reference. */
#include <stdlib.h>
#include <string.h>

#include "avr_board.h"

static avr_setup_t setup;
static uint32_t seed;
static int count;

static void random_operations_match_the_reference(void **state)
{
    (void)state;
    avr_board_start_trial(setup);
    trial_perform_random(seed, count);
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        AVR_TEST(random_operations_match_the_reference),
    };

    if (argc != 5) {
        fprintf(stderr, "usage: %s FIRMWARE fixed|advancing SEED COUNT\n", argv[0]);
        return EXIT_FAILURE;
    }
    setup.firmware = argv[1];
    setup.lcd_kind = strcmp(argv[2], "fixed") == 0 ? YD2502_FIXED_ADDRESS : YD2502_AUTO_INCREMENT;
    seed = (uint32_t)strtol(argv[3], NULL, 10);
    count = (int)strtol(argv[4], NULL, 10);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
