/*
 * Random days in a sign's life. At every tick it shows what a twin does that was only given the
 * last good programme, and after a power cut it has one that it was told to keep.
 */
#include "dice.h"
#include "watch.h"

#include <string.h>

enum {
    DAYS = 25,
    EVENTS = 40,
    SETTINGS_SAVE_MS = 300
};

static noise_t dice;
static programme_t shown;
static programme_t survivors[EVENTS + 1]; /* The last that was saved, and those kept since. */
static int survivor_count;

static void put_any_message(programme_t *programme, int most_hanzi)
{
    const programme_t source = running_hanzi((unsigned)between(&dice, 0, 3000), 330, 0);
    fields_t fields = {.form = HZD_GB2312};
    size_t size = 2 * (size_t)between(&dice, 1, most_hanzi);

    fields.entry = (uint8_t)between(&dice, 0, HZD_EFFECT_COUNT);
    fields.exit = (uint8_t)between(&dice, 0, HZD_EFFECT_COUNT);
    fields.step_ms = (uint16_t)between(&dice, 10, 60);
    fields.hold_ms = (uint16_t)between(&dice, 0, 200);
    fields.length = (uint16_t)size;
    if (one_in(&dice, 3)) {
        fields.content = HZD_CONTENT_BITMAP;
        fields.form = 2;
        fields.length = (uint16_t)(4 * size);
    }
    put_message(programme, fields, source.bytes + PLAIN_PROGRAMME_BYTES, size);
}

static programme_t any_programme(void)
{
    programme_t programme = empty_programme();
    const int zones = between(&dice, 1, 4);
    const int messages = between(&dice, 1, 3);
    const int room = ((CAPACITY - 8) / zones - 10) / messages - 12;
    const int most_hanzi = one_in(&dice, 2) ? 5 : room / 2;

    for (int zone = 0; zone < zones; zone++) {
        put_zone(&programme, hzd_area((int16_t)(40 * zone), 0, 37, 0), 0);
        for (int message = 0; message < messages; message++) {
            put_any_message(&programme, most_hanzi);
        }
    }
    return programme;
}

static bool same(const programme_t *a, const programme_t *b)
{
    return memcmp(a->bytes, b->bytes, sizeof a->bytes) == 0;
}

static void send(const programme_t *programme)
{
    const keeping_t keeping = one_in(&dice, 3) ? TEMPORARY : KEPT;
    const bool changes = !same(programme, &shown);

    assert_int_equal(stage(programme), DONE);
    if (keeping == TEMPORARY || !changes) {
        bench_settle(); /* Or it may be busy. */
    }
    if (changes) {
        stop_watching();
    }
    assert_int_equal(commit(programme, keeping), DONE);
    if (changes) {
        shown = *programme;
        watch(&shown);
    }
    if (keeping == KEPT) {
        survivors[survivor_count++] = shown;
    }
    if (one_in(&dice, 3)) {
        assert_int_equal(commit(programme, keeping), DONE);
    }
}

static void send_damaged(programme_t programme)
{
    const programme_t meant = programme;

    programme.bytes[between(&dice, 0, programme.size - 1)] ^= 0x04;
    assert_int_equal(stage(&programme), DONE);
    assert_int_equal(commit(&meant, KEPT), BAD_VALUE);
}

static void cut_power(void)
{
    const uint32_t write = (uint32_t)between(&dice, 1, 80);
    int found = 0;

    bench_plan_cut(write, noise_byte(&dice));
    while (!bench_is_cut() && get(11) == 1) {
    }
    if (!bench_is_cut()) {
        found = survivor_count - 1;
    }
    stop_watching();
    bench_power_up();
    while (!is_playing(&survivors[found])) {
        assert_true(++found < survivor_count);
    }
    shown = survivors[0] = survivors[found];
    survivor_count = 1;
    PUT(22, 1);
    watch(&shown);
}

static void let_something_happen(void)
{
    const programme_t programme = any_programme();

    switch (between(&dice, 0, 8)) {
    case 0:
    case 1:
    case 2:
        send(&programme);
        break;
    case 3:
        send(survivors[0].size != 0 ? &survivors[0] : &programme);
        break;
    case 4:
        send_damaged(programme);
        break;
    case 5:
        assert_int_not_equal(PUT((unsigned)between(&dice, 1000, 1349), 0xAAAA), BAD_ADDRESS);
        break;
    case 6:
        /* A programme that is played from the EEPROM waits for these few writes. */
        excuse(SETTINGS_SAVE_MS);
        assert_int_equal(PUT(21, (uint16_t)between(&dice, 0, 100)), DONE);
        break;
    case 7:
        cut_power();
        break;
    default:
        assert_int_not_equal(bench_settle(), 3);
        survivors[0] = survivors[survivor_count - 1];
        survivor_count = 1;
    }
    bench_run((uint32_t)between(&dice, 0, 100));
    assert_true(is_playing(&shown));
}

static void it_shows_the_last_good_programme_and_keeps_what_it_should(void **state)
{
    for (uint32_t day = 1; day <= DAYS; day++) {
        sign_start(state);
        dice = (noise_t){day};
        bench.eeprom->polls_per_write = day % 3;
        memset(&shown, 0, sizeof shown);
        survivors[0] = shown;
        survivor_count = 1;
        for (int event = 0; event < EVENTS; event++) {
            let_something_happen();
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_shows_the_last_good_programme_and_keeps_what_it_should),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
