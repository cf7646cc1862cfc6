/* The conformance suite on a sign. The picture is read from its pins after each call. */
#include "performer.h"
#include "sign.h"
#include "suite.h"

static void render_pulses(uint8_t *pixels)
{
    const unsigned width = sign.wire.probes.width;
    const bool is_by_columns = sign.wire.probes.driver == 154;

    avr_board_perform(&(operation_t){.call = PERFORMER_SHOW});
    const pulse_t *scan = sign_record(1.2);
    for (unsigned y = 0; y < LINES; y++) {
        for (unsigned x = 0; x < width; x++) {
            const bool is_lit = is_by_columns ? (scan[x].bytes[y / 8] & 1U << y % 8) != 0
                                              : (scan[y].bytes[x / 8] & 0x80U >> x % 8) != 0;

            *pixels++ = is_lit;
        }
    }
}

static void a_sign_conforms(void **state)
{
    sign_power_up("performer-sign", *state);

    const probes_t *probes = &sign.wire.probes;
    const panel_t panel = {(int)probes->width,
                           LINES,
                           .is_mono = true,
                           .rom_bytes = probes->driver == 154 ? 0 : HZD_CHIP_BYTES,
                           .start = avr_board_await_start,
                           .perform = avr_board_perform,
                           .render = render_pulses};
    conform(&panel, probes->driver, 250);
    assert_int_equal(sign.wire.changes_while_lit, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        {"a_cd4094_sign_conforms", a_sign_conforms, NULL, avr_board_close, "4094"},
        {"a_74hc595_sign_conforms", a_sign_conforms, NULL, avr_board_close, "595"},
        {"a_74ls154_sign_conforms", a_sign_conforms, NULL, avr_board_close, "154"},
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
