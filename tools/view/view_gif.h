/* A looping GIF, packed in memory as its pictures come, and saved whole. */
#ifndef HZD_VIEW_GIF_H
#define HZD_VIEW_GIF_H

#include "view.h"

/** Browsers slow down a frame that is shorter. */
#define VIEW_GIF_SHORTEST_MS 20U

#define VIEW_GIF_LIMIT_MB    64U
#define VIEW_GIF_LIMIT_BYTES ((size_t)VIEW_GIF_LIMIT_MB * 1024 * 1024)

typedef struct view_gif view_gif_t;

/** It takes no more pictures once it has `limit_bytes`. Returns NULL with the reason. */
view_gif_t *view_gif_open(const view_t *view, size_t limit_bytes, problem_t *problem);

/** Takes NULL too. */
void view_gif_close(view_gif_t *gif);

/**
 * The panel shows this from `now_ms` on; time never goes back, and the GIF starts at the first
 * picture. Only what has changed is stored. A picture too brief for a frame gives way to the next.
 */
void view_gif_add(view_gif_t *gif, const uint8_t *pixels, uint64_t now_ms);

/** Whether pictures were left off the end for lack of room. */
bool view_gif_is_cut_short(const view_gif_t *gif);

/** Once only, after at least one picture. The last stays until `end_ms`. */
bool view_gif_save(view_gif_t *gif, const char *path, uint64_t end_ms, problem_t *problem);

#endif
