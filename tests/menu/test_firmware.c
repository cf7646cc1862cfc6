/* The engine on the ATmega128: one program with two menu ROMs, and what each key costs. */
#include "../support/simulated.h"
#include "desk.h"

#include <string.h>

#define CHINESE_ROM    FIRMWARE_DIR "/menu-tree-rom.bin"
#define TRANSLATED_ROM "translated-rom.bin"
#define EEPROM_FILE    "eeprom.bin"

static simulator_t *simulator;

static void power_up(simulator_config_t config)
{
    simulator = open_simulator(&config);
}

/* Runs, and leaves the picture where assert_line() looks. */
static void run(double seconds)
{
    static picture_t picture;

    if (simulator_run(simulator, seconds, NULL, NULL) == SIMULATOR_FAULT) {
        fail_msg("%s", simulator_fault(simulator));
    }
    simulator_render(simulator, &picture);
    for (size_t y = 0; y < DESK_HEIGHT; y++) {
        for (size_t x = 0; x < DESK_WIDTH; x++) {
            desk.dots[y][x] = picture.pixels[y * DESK_WIDTH + x] == PICTURE_DOT_ON;
        }
    }
}

static void start_example(const char *rom, const char *eeprom)
{
    power_up((simulator_config_t){.firmware = FIRMWARE_DIR "/menu-tree.elf",
                                  .board = "hd61830",
                                  .rom = rom,
                                  .eeprom = eeprom});
    run(1);
}

static void power_down(void)
{
    problem_t problem;

    assert_true(simulator_save_eeprom(simulator, EEPROM_FILE, &problem));
    simulator_close(simulator);
}

static void walk(const char *keys)
{
    static const char *const names[] = {"", "up", "down", "enter", "back", "page", "left", "right"};

    for (; *keys != '\0'; keys++) {
        assert_true(simulator_set_key(simulator, names[key_of(*keys)], true));
        run(0.05);
        simulator_set_key(simulator, names[key_of(*keys)], false);
        run(0.2);
    }
}

/* The third word of the example's first channel. */
static int high_limit(void)
{
    const uint8_t *channel = variable(simulator, "channels");

    assert_non_null(channel);
    return channel[4] | channel[5] << 8;
}

static void one_program_runs_two_menus_and_keeps_its_values(void **state)
{
    (void)state;
    start_example(CHINESE_ROM, NULL);
    assert_line(1, CURSOR, "实时数据", ICON);
    walk("ddeede");
    assert_line(2, EDITING, "上限", "120.0℃");
    walk("ue");
    assert_int_equal(high_limit(), 1205);
    walk("bb");
    assert_line(3, CURSOR, "报警设置", ICON);
    power_down();

    start_example(TRANSLATED_ROM, EEPROM_FILE);
    walk("eed");
    assert_line(1, DISABLED, "Self-test", "");
    walk("bdede");
    assert_line(2, CURSOR, "Baud rate", "57600");
    walk("ded");
    assert_line(2, CURSOR, "High limit", "120.5C");
    walk("euue");
    assert_int_equal(high_limit(), 1250);
    power_down();

    /* The first menu does not offer 57600. */
    start_example(CHINESE_ROM, EEPROM_FILE);
    assert_int_equal(high_limit(), 1250);
    walk("ddddee");
    assert_line(2, NORMAL, "波特率", "9600");
    walk("bbdddeuede");
    assert_int_equal(high_limit(), 1200);
    assert_line(5, CURSOR, "恢复出厂设置", ICON);
    simulator_close(simulator);
}

static void example_shows_live_values(void **state)
{
    (void)state;
    start_example(CHINESE_ROM, NULL);
    walk("e");
    run(3);
    assert_line(1, CURSOR, "通道1 温度", "80.0℃");
    assert_line(3, NORMAL, "通道3 温度", "42.5℃");
    assert_line(5, NORMAL, "报警状态", "正常");
    simulator_close(simulator);
}

static void example_says_when_the_rom_has_no_menu(void **state)
{
    (void)state;
    start_example(HZD_FONT_ROM_256, NULL);
    assert_classic_line(3, "   Menu missing or damaged", 0, 0);
    simulator_close(simulator);
}

enum {
    OPEN = 1,
    PAGE,
    EARLY_MOVE,
    EARLY_SCROLL,
    IDLE_REFRESH,
    REFRESH,
    LAST_SCROLL,
    LAST_MOVE,
    MARKS
};

static void keep_mark(simulator_t *running, const mark_t *mark, void *marks)
{
    (void)running;
    assert_in_range(mark->number, OPEN, LAST_MOVE);
    ((mark_t *)marks)[mark->number] = *mark;
}

static void check_memory(void)
{
    size_t size = 0;
    const size_t level = *variable(simulator, "level_bytes");

    simulator_variable(simulator, "menu", &size);
    assert_in_range(level, 1, 5);
    assert_in_range(size - HZD_MENU_LEVELS * level, 1, 63);
}

static void check_cost(const char *board, const char *rom)
{
    char firmware[sizeof FIRMWARE_DIR + 64];
    mark_t marks[MARKS] = {{0}};

    snprintf(firmware, sizeof firmware, "%s/tests/menu-cost-%s.elf", FIRMWARE_DIR, board);
    power_up((simulator_config_t){.firmware = firmware, .board = board, .rom = rom});
    assert_int_equal(simulator_run(simulator, 20, keep_mark, marks), SIMULATOR_HALTED);
    check_memory();
    simulator_close(simulator);

    for (int mark = OPEN; mark < MARKS; mark++) {
        assert_in_range(marks[mark].masked, 0, 100);
        assert_in_range(marks[mark].stack, 1, 480);
    }
    assert_int_equal(marks[IDLE_REFRESH].vram_bytes, 0);
    /* Other digits take slightly other times to draw. */
    assert_in_range(marks[LAST_MOVE].cycles, 1, marks[EARLY_MOVE].cycles * 103 / 100);
    assert_in_range(marks[LAST_SCROLL].cycles, 1, marks[EARLY_SCROLL].cycles * 103 / 100);
}

static void keys_cost_the_same_at_any_item(void **state)
{
    (void)state;
    check_cost("colour", HZD_FONT_ROM);
    check_cost("ks0108", NULL);
    check_cost("hd61830", HZD_FONT_ROM_256);
    check_cost("t6963c", HZD_FONT_ROM_256);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(one_program_runs_two_menus_and_keeps_its_values),
        RIG_TEST(example_shows_live_values),
        RIG_TEST(example_says_when_the_rom_has_no_menu),
        RIG_TEST(keys_cost_the_same_at_any_item),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
