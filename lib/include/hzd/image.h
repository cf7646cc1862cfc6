/** @file One-bit and eight-colour images, from any memory. */
#ifndef HZD_IMAGE_H
#define HZD_IMAGE_H

#include <hzd/canvas.h>
#include <hzd/data.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Rows run from the top, with the leftmost pixel in the high bits, and each starts on a new byte.
 * Fill one in yourself for bare pixels, or let hzd_image_open() do it.
 */
typedef struct {
    hzd_data_t pixels;     /**< The top row. */
    int16_t width, height; /**< In pixels. */
    uint8_t depth; /**< Bits a pixel: 1, or 3 for red, green and blue. Others draw nothing. */
} hzd_image_t;

/**
 * Opens a stored image (docs/formats.md). Fails with HZD_ERROR_WRONG_FORMAT or
 * HZD_ERROR_NEWER_VERSION, and the image is then empty.
 */
hzd_status_t hzd_image_open(hzd_image_t *image, hzd_data_t data);

/** Draws a one-bit image: 1 in `ink` and 0 in `paper`. Either may be HZD_TRANSPARENT. */
void hzd_bitmap(hzd_canvas_t *canvas, int16_t x, int16_t y, const hzd_image_t *image,
                hzd_colour_t ink, hzd_colour_t paper);

/**
 * Draws an image in its own colours. A one-bit image is black ink on white, or on a monochrome
 * canvas HZD_ON ink on HZD_OFF.
 */
void hzd_image(hzd_canvas_t *canvas, int16_t x, int16_t y, const hzd_image_t *image);

#ifdef __cplusplus
}
#endif

#endif
