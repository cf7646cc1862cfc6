#include "menu/menu_source.h"

#include "base/path.h"
#include "write/c_source.h"

#include <stdio.h>

void menu_append_source(const char *name, const char *path, bool is_in_eeprom,
                        const bytes_t *binary, bytes_t *source)
{
    char array[C_NAME_LIMIT_BYTES + sizeof "_data"];

    snprintf(array, sizeof array, "%s_data", name);
    c_append_comment(source, "Made by hzd menu from %s.", path_file_name(path));
    c_declare_opener(source, name, "menu");
    bytes_print(source, "\n");
    c_append_array(source, array, is_in_eeprom ? "HZD_EEPROM" : "HZD_FLASH", binary->data,
                   binary->size);
    bytes_print(source,
                "\n"
                "hzd_status_t %s_open(hzd_menu_t *menu)\n"
                "{\n"
                "    return hzd_menu_open(menu, %s(%s), %zuU);\n"
                "}\n",
                name, is_in_eeprom ? "HZD_IN_EEPROM" : "HZD_IN_FLASH", array, binary->size);
}

void menu_append_header(const char *name, bytes_t *header)
{
    c_append_comment(header, "Made by hzd menu. Opening fails like hzd_menu_open().");
    bytes_print(header, "#ifndef HZD_COMPILED_MENU_%s_H\n#define HZD_COMPILED_MENU_%s_H\n\n", name,
                name);
    c_declare_opener(header, name, "menu");
    bytes_print(header, "\n#endif\n");
}
