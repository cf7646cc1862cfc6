#include "glyphs/subset_source.h"

#include "base/path.h"
#include "write/c_source.h"

#include <stdio.h>

static int length_before_suffix(const char *path)
{
    return (int)(path_suffix(path) - path);
}

static c_name_t name_of(const glyphs_job_t *job)
{
    const char *file = job->output != NULL ? path_file_name(job->output) : "";
    c_name_t name;

    if (job->name != NULL) {
        snprintf(name.text, sizeof name.text, "%s", job->name);
    } else {
        snprintf(name.text, sizeof name.text, "%.*s", length_before_suffix(file), file);
    }
    return c_is_name(name.text) ? name : c_name_of_file("font", job->output);
}

static void append_declaration(const char *name, bytes_t *file)
{
    bytes_print(file,
                "#include <hzd/font.h>\n"
                "\n"
                "#ifdef __cplusplus\n"
                "extern \"C\"\n"
                "#endif\n"
                "hzd_status_t %s_open(hzd_font_t *font);\n",
                name);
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
    append_declaration(name.text, source);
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
    append_declaration(name.text, header);
    bytes_print(header, "\n#endif\n");
}

char *subset_header_path(const char *source_path)
{
    bytes_t path = {0};

    bytes_print(&path, "%.*s.h", length_before_suffix(source_path), source_path);
    return (char *)path.data;
}
