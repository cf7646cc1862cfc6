/* Pieces of C that compile whatever text or file name goes into them. */
#ifndef HZD_TOOL_C_SOURCE_H
#define HZD_TOOL_C_SOURCE_H

#include "base/bytes.h"
#include "base/options.h"

enum {
    C_NAME_LIMIT_BYTES = 63,
    C_AVR_OBJECT_LIMIT_BYTES = 32767
};

typedef struct {
    char text[C_NAME_LIMIT_BYTES + 1];
} c_name_t;

/** For a name that the user chose: an identifier, and no keyword or other word that C or hzd keeps.
 */
bool c_is_name(const char *name);

/** Takes the value of --name, which must pass c_is_name(). */
bool c_take_name(const argument_t *argument, const char **name, problem_t *problem);

/**
 * Makes a name of a file's: ("image", "art/my logo.png") gives image_my_logo, and 温度.png
 * image_6E29_5EA6. NULL gives image.
 */
c_name_t c_name_of_file(const char *prefix, const char *path);

/** Gives `chosen` unless that is NULL, else the output file's own name if C allows it. */
c_name_t c_name_of_output(const char *chosen, const char *prefix, const char *output);

/** Gives the header beside a source, to be freed. A pipe or device has none, which gives NULL. */
char *c_header_path(const char *output);

/** Declares NAME_open() for a `kind` such as "font", which names its header and its type. */
void c_declare_opener(bytes_t *file, const char *name, const char *kind);

/** Appends a comment and a line end. */
void c_append_comment(bytes_t *source, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/**
 * An array of bytes that is written a part at a time. One that is too large for avr-gcc is handed
 * to the assembler instead, and so is still contiguous in flash; `sizeof` does not work on it.
 */
typedef struct {
    bytes_t *source;
    const char *name;
    const char *memory; /* "HZD_FLASH" or "HZD_EEPROM", which the source must have defined */
    size_t size;        /* of all parts together; at least 1 */
} c_array_t;

void c_array_begin(const c_array_t *array);
/** `comment` may be NULL. */
void c_array_add(const c_array_t *array, const char *comment, const uint8_t *data, size_t size);
void c_array_end(const c_array_t *array);

/** Appends a whole array. */
void c_append_array(bytes_t *source, const char *name, const char *memory, const uint8_t *data,
                    size_t size);

#endif
