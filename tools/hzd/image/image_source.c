#include "image/image_source.h"

#include "base/path.h"
#include "write/c_source.h"

#include <stdio.h>

static void append_pixels(const raster_t *raster, const char *name, bytes_t *source)
{
    char array_name[C_NAME_LIMIT_BYTES + sizeof "_pixels"];
    bytes_t rows = {0};

    snprintf(array_name, sizeof array_name, "%s_pixels", name);
    raster_append_rows(raster, &rows);
    c_append_array(source, array_name, "HZD_FLASH", rows.data, rows.size);
    bytes_free(&rows);
}

/* On the AVR a far address is no constant, so the hzd_image_t has to come from a function. */
static void append_functions(const raster_t *raster, const char *name, bytes_t *source)
{
    bytes_print(source,
                "\nhzd_image_t %s(void)\n"
                "{\n"
                "    const hzd_image_t made = {HZD_IN_FLASH(%s_pixels), %zu, %zu, %d};\n"
                "    return made;\n"
                "}\n",
                name, name, raster->width, raster->height, (int)raster->depth);
    bytes_print(source,
                "\nvoid %s_draw(hzd_canvas_t *hzd_canvas, int16_t hzd_x, "
                "int16_t hzd_y)\n"
                "{\n"
                "    const hzd_image_t hzd_drawn = %s();\n"
                "    hzd_image(hzd_canvas, hzd_x, hzd_y, &hzd_drawn);\n"
                "}\n",
                name, name);
}

void image_source_append(const raster_t *raster, const char *name, const char *path,
                         bytes_t *source)
{
    c_append_comment(source, "Made by hzd image from %s: %zu x %zu pixels, %d colours.",
                     path_file_name(path), raster->width, raster->height, 1 << raster->depth);
    c_append_comment(source, "Include it in one file, and call %s_draw(&screen, x, y).", name);
    bytes_print(source, "#include <hzd/image.h>\n\n");
    append_pixels(raster, name, source);
    append_functions(raster, name, source);
}
