#include "sign/preview.h"

#include "base/fatal.h"
#include "base/monotonic.h"
#include "base/progress.h"
#include "file.h"
#include "image/raster.h"
#include "sign/clock_time.h"
#include "view_gif.h"
#include "view_window.h"

#include <hzd/framebuffer.h>
#include <hzd/sign.h>

#include <poll.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    LEAST_GIF_MS = 2000,
    WINDOW_STEP_MS = 10
};

typedef struct {
    hzd_sign_t sign;
    hzd_canvas_t canvas;
    uint8_t memory[HZD_SIGN_MOST_MEMORY];
    bytes_t bits;
    raster_t picture;
    view_t view;
    int64_t now_ms; /* of the next tick */
} player_t;

static int stated_or_zero(int value)
{
    return value != SIGN_UNSTATED ? value : 0;
}

static player_t *player_open(const sign_job_t *job, const sign_font_t *font,
                             const bytes_t *programme)
{
    const sign_size_t size = job->size;
    player_t *player = allocate(1, sizeof *player);
    const hzd_sign_config_t config = {.canvas = &player->canvas,
                                      .font = &font->font,
                                      .memory = player->memory,
                                      .memory_size = sizeof player->memory};

    bytes_grow(&player->bits, (size_t)HZD_FRAMEBUFFER_BYTES(size.width, size.height), 0);
    hzd_framebuffer_init(&player->canvas, player->bits.data, size.width, size.height);
    hzd_sign_init(&player->sign, &config);
    if (hzd_sign_play(&player->sign, hzd_in_ram(programme->data), (uint16_t)programme->size) !=
        HZD_OK) {
        fatal("the library refuses the programme that was compiled");
    }
    player->sign.live = (hzd_live_t){
        .time = hzd_datetime_is_set(&job->time) ? job->time : clock_time_now(),
        .floor = (int16_t)stated_or_zero(job->floor),
        .arrow = (uint8_t)stated_or_zero(job->arrow),
        .level = (uint8_t)stated_or_zero(job->level),
    };
    player->picture = raster_create((size_t)size.width, (size_t)size.height, RASTER_INK);
    player->view = view_leds((unsigned)size.width, (unsigned)size.height, (unsigned)job->scale);
    return player;
}

static void player_close(player_t *player)
{
    raster_free(&player->picture);
    bytes_free(&player->bits);
    free(player);
}

/* Plays one millisecond, and tells whether the picture was drawn. */
static bool player_step(player_t *player)
{
    const bool drew = hzd_sign_tick(&player->sign, (uint16_t)player->now_ms);

    if (drew) {
        raster_take_rows(&player->picture, player->bits.data);
        for (size_t i = 0; i < view_pixel_count(&player->view); i++) {
            player->picture.pixels[i] = player->picture.pixels[i] != 0 ? VIEW_LED_FULL : 0;
        }
    }
    if (++player->now_ms % 1000 == 0) {
        clock_time_add_second(&player->sign.live.time);
    }
    return drew;
}

/* The frame that starts a second round is left out, so that the GIF loops as the sign does. */
static bool is_round_over(const player_t *player)
{
    bool has_round = false;

    for (uint8_t i = 0; i < player->sign.zone_count; i++) {
        const hzd_zone_t *zone = &player->sign.zones[i];

        if (zone->rounds == 0 && !hzd_zone_is_at_rest(zone)) {
            return false;
        }
        has_round = has_round || zone->rounds > 0;
    }
    return has_round;
}

static bool is_at_rest(const player_t *player)
{
    for (uint8_t i = 0; i < player->sign.zone_count; i++) {
        if (!hzd_zone_is_at_rest(&player->sign.zones[i])) {
            return false;
        }
    }
    return true;
}

/* Gives false if the limit came first. */
static bool record(player_t *player, view_gif_t *gif, int seconds)
{
    int64_t end_ms = (int64_t)(seconds != 0 ? seconds : PREVIEW_LIMIT_SECONDS) * 1000;
    bool has_end = seconds != 0;
    progress_t progress = progress_start("Drawing", (size_t)end_ms);

    while (player->now_ms < end_ms && !view_gif_is_cut_short(gif)) {
        const int64_t now_ms = player->now_ms;
        const bool drew = player_step(player);

        if (!has_end && now_ms > 0 && is_round_over(player)) {
            has_end = true;
            break;
        }
        if (!has_end && is_at_rest(player)) {
            has_end = true;
            end_ms = now_ms + LEAST_GIF_MS;
        }
        if (drew || now_ms == 0) {
            view_gif_add(gif, player->picture.pixels, (uint64_t)now_ms);
        }
        progress_step(&progress);
    }
    progress_end(&progress);
    return has_end && !view_gif_is_cut_short(gif);
}

static bool write_gif(const sign_job_t *job, player_t *player, problem_t *problem)
{
    view_gif_t *gif = view_gif_open(&player->view, VIEW_GIF_LIMIT_BYTES, problem);

    if (gif == NULL) {
        return false;
    }
    if (!record(player, gif, job->seconds)) {
        fprintf(stderr, SIGN_COMMAND ": warning: the preview is cut short at %d seconds\n",
                (int)(player->now_ms / 1000));
    }
    const bool done = view_gif_save(gif, job->gif, (uint64_t)player->now_ms, problem);

    view_gif_close(gif);
    return done;
}

static bool is_closed(view_window_t *window)
{
    view_event_t event;

    while (view_window_poll(window, &event)) {
        if (event.kind == VIEW_CLOSED) {
            return true;
        }
    }
    return false;
}

static bool show_window(const sign_job_t *job, player_t *player, problem_t *problem)
{
    problem_t cause;
    view_window_t *window = view_window_open(SIGN_COMMAND, &player->view, &cause);
    const int64_t start_ms = monotonic_ms();
    const int64_t end_ms = job->seconds != 0 ? (int64_t)job->seconds * 1000 : INT64_MAX;

    if (window == NULL) {
        return problem_about(problem, SIGN_COMMAND, "%s; write a GIF with --preview FILE.gif",
                             cause.text);
    }
    while (player->now_ms < end_ms && !is_closed(window)) {
        const int64_t due_ms = monotonic_ms() - start_ms;
        bool drew = false;

        while (player->now_ms <= due_ms) {
            drew = player_step(player) || drew;
        }
        if (drew) {
            view_window_show(window, player->picture.pixels);
        }
        poll(NULL, 0, WINDOW_STEP_MS);
    }
    view_window_close(window);
    return true;
}

static bool check_output(const sign_job_t *job, problem_t *problem)
{
    return options_check_binary_output(SIGN_COMMAND, job->gif, problem) &&
           file_check_distinct(job->gif, job->rom, problem) &&
           playlist_check_output(&job->playlist, job->gif, problem);
}

command_status_t preview_run(const sign_job_t *job, const sign_font_t *font, problem_t *problem)
{
    bytes_t programme = {0};
    command_status_t status =
        !job->has_gif || check_output(job, problem)
            ? playlist_compile(&job->playlist, font, job->size, &programme, problem)
            : COMMAND_FAILED;

    if (status == COMMAND_DONE) {
        player_t *player = player_open(job, font, &programme);

        if (!(job->has_gif ? write_gif(job, player, problem) : show_window(job, player, problem))) {
            status = COMMAND_FAILED;
        } else if (job->gif != NULL) {
            printf("%s: %.1f seconds of a programme of %zu bytes\n", job->gif,
                   (double)player->now_ms / 1000, programme.size);
        }
        player_close(player);
    }
    bytes_free(&programme);
    return status;
}
