#include <hzd/image.h>

#include "draw/bitmap.h"
#include "draw/image_format.h"
#include "panel/shadow.h"
#include "rom/bytes.h"

hzd_status_t hzd_image_open(hzd_image_t *image, hzd_data_t data)
{
    uint8_t header[HZD_IMAGE_HEADER_BYTES];

    *image = (hzd_image_t){.pixels = data};
    hzd_data_read(&data, 0, header, sizeof header);
    const hzd_status_t status = hzd_check_format(header, HZD_IMAGE_MAGIC, HZD_IMAGE_VERSION);
    if (status != HZD_OK) {
        return status;
    }

    const uint8_t depth = header[HZD_IMAGE_DEPTH_AT];
    const int16_t width = (int16_t)hzd_le16(header + HZD_IMAGE_WIDTH_AT);
    const int16_t height = (int16_t)hzd_le16(header + HZD_IMAGE_HEIGHT_AT);
    if ((depth != 1 && depth != 3) || width < 1 || height < 1) {
        return HZD_ERROR_WRONG_FORMAT;
    }
    data.address += sizeof header;
    *image = (hzd_image_t){data, width, height, depth};
    return HZD_OK;
}

/* Finds the image's visible box, and which of its pixels is at the box's top left. */
static bool place(const hzd_canvas_t *canvas, int16_t x, int16_t y, const hzd_image_t *image,
                  hzd_box_t *box, hzd_part_t *part)
{
    if (!hzd_place_and_clip(canvas, box, &(hzd_rect_t){x, y, image->width, image->height})) {
        return false;
    }
    part->data = image->pixels;
    part->stride = (uint16_t)(((uint32_t)image->width * image->depth + 7) / 8);
    part->x = (uint16_t)(box->left - hzd_panel_x(canvas, x));
    part->y = (uint16_t)(box->top - hzd_panel_y(canvas, y));
    return true;
}

void hzd_bitmap(hzd_canvas_t *canvas, int16_t x, int16_t y, const hzd_image_t *image,
                hzd_colour_t ink, hzd_colour_t paper)
{
    hzd_box_t box;
    hzd_part_t part;

    if (image->depth == 1 && place(canvas, x, y, image, &box, &part)) {
        hzd_paint_bitmap(canvas, &box, &part, ink, paper);
    }
}

void hzd_image(hzd_canvas_t *canvas, int16_t x, int16_t y, const hzd_image_t *image)
{
    hzd_box_t box;
    hzd_part_t part;

    if (image->depth != 3) {
        hzd_bitmap(canvas, x, y, image, HZD_BLACK, HZD_WHITE);
    } else if (place(canvas, x, y, image, &box, &part)) {
        hzd_shadow_put(canvas, &box, &part);
    }
}
