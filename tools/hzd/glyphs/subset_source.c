#include "glyphs/subset_source.h"

#include "base/path.h"
#include "write/c_source.h"

#include <stdio.h>

static c_name_t name_of(const glyphs_job_t *job)
{
    return c_name_of_output(job->name, "font", job->output);
}

void subset_append_source(const glyphs_job_t *job, const typeface_t *typeface, const bytes_t *font,
                          bytes_t *source)
{
    const bool is_in_flash = job->subset == SUBSET_FLASH;
    const c_name_t name = name_of(job);
    char array[sizeof name.text + sizeof "_data"];

    snprintf(array, sizeof array, "%s_data", name.text);
    c_append_comment(source, "Made by hzd glyphs from %s at %d pixels.",
                     path_file_name(typeface->main.path), typeface->main.height);
    c_declare_opener(source, name.text, "font");
    bytes_print(source, "\n");
    c_append_array(source, array, is_in_flash ? "HZD_FLASH" : "HZD_EEPROM", font->data, font->size);
    bytes_print(source,
                "\n"
                "hzd_status_t %s_open(hzd_font_t *font)\n"
                "{\n"
                "    return hzd_font_open(font, %s(%s));\n"
                "}\n",
                name.text, is_in_flash ? "HZD_IN_FLASH" : "HZD_IN_EEPROM", array);
}

void subset_append_header(const glyphs_job_t *job, bytes_t *header)
{
    const c_name_t name = name_of(job);

    c_append_comment(header, "Made by hzd glyphs. Opening fails like hzd_font_open().");
    bytes_print(header, "#ifndef HZD_SUBSET_%s_H\n#define HZD_SUBSET_%s_H\n\n", name.text,
                name.text);
    c_declare_opener(header, name.text, "font");
    bytes_print(header, "\n#endif\n");
}
