#include "view_window.h"

#include <SDL.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct view_window {
    view_t view;
    SDL_Window *handle;
    SDL_Surface *panel; /* at one pixel for each of the panel's, unless they are round */
};

static const struct {
    SDL_Keycode code;
    const char *name;
} named_keys[] = {
    {SDLK_UP, "up"},           {SDLK_DOWN, "down"},       {SDLK_LEFT, "left"},
    {SDLK_RIGHT, "right"},     {SDLK_RETURN, "enter"},    {SDLK_KP_ENTER, "enter"},
    {SDLK_ESCAPE, "back"},     {SDLK_BACKSPACE, "back"},  {SDLK_PAGEDOWN, "page"},
    {SDLK_KP_0, "0"},          {SDLK_KP_1, "1"},          {SDLK_KP_2, "2"},
    {SDLK_KP_3, "3"},          {SDLK_KP_4, "4"},          {SDLK_KP_5, "5"},
    {SDLK_KP_6, "6"},          {SDLK_KP_7, "7"},          {SDLK_KP_8, "8"},
    {SDLK_KP_9, "9"},          {SDLK_KP_PERIOD, "."},     {SDLK_KP_MULTIPLY, "*"},
    {SDLK_KP_DIVIDE, "/"},     {SDLK_KP_PLUS, "+"},       {SDLK_KP_MINUS, "-"},
    {SDLK_LEFTBRACKET, "ccw"}, {SDLK_RIGHTBRACKET, "cw"},
};

/* With no display SDL falls back on a driver that shows nothing, and nobody could close that. */
static bool is_blind(void)
{
    const char *driver = SDL_GetCurrentVideoDriver();
    const char *chosen = getenv("SDL_VIDEODRIVER");

    return (!chosen || !chosen[0]) &&
           (strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0);
}

static bool start_video(problem_t *problem)
{
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    if (SDL_InitSubSystem(SDL_INIT_VIDEO) != 0) {
        return problem_set(problem, "cannot open a window: %s", SDL_GetError());
    }
    /* Or an input method for Chinese would take the keys. */
    SDL_StopTextInput();
    return !is_blind() ||
           problem_set(problem, "cannot open a window: there is no display (is DISPLAY set?)");
}

static bool create(view_window_t *window, const char *title, problem_t *problem)
{
    const view_t *view = &window->view;
    const unsigned detail = view->is_round ? view->scale : 1;

    window->handle =
        SDL_CreateWindow(title, SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED,
                         (int)(view->width * view->scale), (int)(view->height * view->scale), 0);
    if (window->handle && SDL_GetWindowSurface(window->handle)) {
        window->panel =
            SDL_CreateRGBSurfaceWithFormat(0, (int)(view->width * detail),
                                           (int)(view->height * detail), 0, SDL_PIXELFORMAT_RGB888);
    }
    return window->panel || problem_set(problem, "cannot open a window: %s", SDL_GetError());
}

static void repaint(const view_window_t *window)
{
    SDL_Surface *surface = SDL_GetWindowSurface(window->handle);

    if (surface && SDL_BlitScaled(window->panel, NULL, surface, NULL) == 0) {
        SDL_UpdateWindowSurface(window->handle);
    }
}

static bool name_key(SDL_Keycode code, view_event_t *event)
{
    for (size_t i = 0; i < sizeof named_keys / sizeof named_keys[0]; i++) {
        if (named_keys[i].code == code) {
            snprintf(event->key, sizeof event->key, "%s", named_keys[i].name);
            return true;
        }
    }
    event->key[0] = (char)code;
    return code > ' ' && code <= '~';
}

static bool translate_key(const SDL_KeyboardEvent *key, view_event_t *event)
{
    if (key->keysym.sym == SDLK_q && key->keysym.mod & KMOD_CTRL) {
        event->kind = VIEW_CLOSED;
        return true;
    }
    event->kind = key->state == SDL_PRESSED ? VIEW_KEY_PRESSED : VIEW_KEY_RELEASED;
    return !key->repeat && name_key(key->keysym.sym, event);
}

view_window_t *view_window_open(const char *title, const view_t *view, problem_t *problem)
{
    view_window_t *window = calloc(1, sizeof *window);

    if (!window) {
        problem_out_of_memory(problem);
        return NULL;
    }
    window->view = *view;
    if (!start_video(problem) || !create(window, title, problem)) {
        view_window_close(window);
        return NULL;
    }
    return window;
}

void view_window_close(view_window_t *window)
{
    if (!window) {
        return;
    }
    SDL_FreeSurface(window->panel);
    if (window->handle) {
        SDL_DestroyWindow(window->handle);
    }
    SDL_Quit();
    free(window);
}

void view_window_show(view_window_t *window, const uint8_t *pixels)
{
    const view_t *view = &window->view;

    for (unsigned y = 0; y < (unsigned)window->panel->h; y++) {
        uint32_t *row =
            (uint32_t *)window->panel->pixels + y * (size_t)window->panel->pitch / sizeof(uint32_t);

        for (unsigned x = 0; x < (unsigned)window->panel->w; x++) {
            const view_colour_t colour =
                view->palette[view->is_round ? view_colour_at(view, pixels, x, y) : *pixels++];

            row[x] = SDL_MapRGB(window->panel->format, colour.red, colour.green, colour.blue);
        }
    }
    repaint(window);
}

bool view_window_poll(view_window_t *window, view_event_t *event)
{
    SDL_Event raw;

    while (SDL_PollEvent(&raw)) {
        *event = (view_event_t){.kind = VIEW_CLOSED};
        if (raw.type == SDL_QUIT || ((raw.type == SDL_KEYDOWN || raw.type == SDL_KEYUP) &&
                                     translate_key(&raw.key, event))) {
            return true;
        }
        if (raw.type == SDL_WINDOWEVENT && raw.window.event == SDL_WINDOWEVENT_EXPOSED) {
            repaint(window);
        }
    }
    return false;
}
