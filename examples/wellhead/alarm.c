/* Watches the pressures, and interrupts any page with a dialog when one goes wrong. */
#include "wellhead.h"

enum fault {
    SOUND,
    TOO_HIGH,
    BROKEN
};

static struct watch {
    enum fault now, unannounced;
    int16_t peak;
} watches[PRESSURES];

static uint8_t announced; /* The pressure that the dialog is about. */
static hzd_dialog_t dialog;
static hzd_value_t peak;

static hzd_string_t fault_text(uint8_t pressure, enum fault fault)
{
    const hzd_string_t high[] = {HZD_TEXT("油压超限"), HZD_TEXT("套压超限"), HZD_TEXT("回压超限")};
    const hzd_string_t broken[] = {HZD_TEXT("油压断线"), HZD_TEXT("套压断线"),
                                   HZD_TEXT("回压断线")};

    return fault == BROKEN ? broken[pressure] : high[pressure];
}

bool alarm_is_on(hzd_string_t *cause)
{
    for (uint8_t pressure = 0; pressure < PRESSURES; pressure++) {
        if (watches[pressure].now != SOUND) {
            *cause = fault_text(pressure, watches[pressure].now);
            return true;
        }
    }
    return false;
}

static void follow(struct watch *watch, int16_t reading, int16_t limit)
{
    const int16_t slack = watch->now == TOO_HIGH ? settings.hysteresis : 0;
    const enum fault fault = reading == HZD_NO_SAMPLE  ? BROKEN
                             : reading > limit - slack ? TOO_HIGH
                                                       : SOUND;

    if (fault != SOUND && fault != watch->now) {
        watch->unannounced = fault;
        watch->peak = reading;
    } else if (fault == TOO_HIGH && reading > watch->peak) {
        watch->peak = reading;
    } else if (fault == SOUND && !settings.alarm_latches) {
        watch->unannounced = SOUND;
    }
    watch->now = fault;
}

static void announce(uint8_t pressure)
{
    static hzd_label_t caption;
    static hzd_button_t acknowledge;
    struct watch *watch = &watches[pressure];

    hzd_dialog_init(&dialog, &ui, hzd_area(64, 101, 192, 102),
                    fault_text(pressure, watch->unannounced));
    hzd_widget_set_tone(&dialog.widget, HZD_TONE_ALARM);
    hzd_label_init(&caption, &ui, hzd_area(88, 145, 32, 16), HZD_TEXT("峰值"));
    hzd_dialog_add(&dialog, &caption.widget);
    hzd_value_init(&peak, &ui, hzd_area(124, 130, 108, 36), 1, HZD_TEXT("MPa"));
    hzd_widget_set_font(&peak.widget, &digits, 2);
    hzd_widget_set_tone(&peak.widget, HZD_TONE_NORMAL);
    hzd_value_set_sample(&peak, watch->peak);
    hzd_dialog_add(&dialog, &peak.widget);
    hzd_dialog_add_button(&dialog, &acknowledge, HZD_TEXT("确认"));
    hzd_dialog_use_sram(&dialog, DIALOG_SRAM_PAGE);
    hzd_dialog_open(&dialog);
    watch->unannounced = SOUND;
    announced = pressure;
}

void alarm_check(void)
{
    for (uint8_t pressure = 0; pressure < PRESSURES; pressure++) {
        follow(&watches[pressure], readings[pressure], settings.limits[pressure]);
        if (watches[pressure].unannounced != SOUND && ui.dialog == NULL) {
            announce(pressure);
        }
    }
    if (ui.dialog != NULL) {
        hzd_value_set_sample(&peak, watches[announced].peak);
        if (watches[announced].now == SOUND && !settings.alarm_latches) {
            hzd_dialog_close(&dialog);
        }
    }
}
