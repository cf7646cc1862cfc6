#include "write/c_source.h"

#include "base/character.h"
#include "base/path.h"
#include "read/text_file.h"

#include <ctype.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum {
    LINE_BYTES = 16,
    COMMENT_LIMIT_BYTES = 1024
};

static const char reserved_words[] =
    " alignas alignof and asm auto bool break case catch char class const constexpr continue"
    " default delete do double else enum explicit export extern false float for friend goto if"
    " inline int linux long main mutable namespace new not NULL nullptr operator or private"
    " protected public register restrict return short signed sizeof static static_assert struct"
    " switch template this thread_local throw true try typedef typename typeof union unix unsigned"
    " using virtual void volatile while xor ";

static bool is_name_character(char character)
{
    return isalnum((unsigned char)character) || character == '_';
}

bool c_is_name(const char *name)
{
    const size_t length = strlen(name);
    char word[C_NAME_LIMIT_BYTES + sizeof "  "];

    if (length > C_NAME_LIMIT_BYTES || !isalpha((unsigned char)name[0]) ||
        strncasecmp(name, "hzd_", strlen("hzd_")) == 0) {
        return false;
    }
    for (size_t i = 0; i < length; i++) {
        if (!is_name_character(name[i])) {
            return false;
        }
    }
    snprintf(word, sizeof word, " %s ", name);
    return strstr(reserved_words, word) == NULL && strstr(word, "_t ") == NULL;
}

bool c_take_name(const argument_t *argument, const char **name, problem_t *problem)
{
    *name = argument->value;
    return c_is_name(*name) ||
           options_misuse(problem, argument->command,
                          "--name takes a name that is free in C, not '%s'", *name);
}

/* What does not fit is left out. */
static void extend_name(c_name_t *name, const char *format, uint32_t character)
{
    const size_t length = strlen(name->text);

    snprintf(name->text + length, sizeof name->text - length, format, character);
}

c_name_t c_name_of_file(const char *prefix, const char *path)
{
    const char *file = path_file_name(path != NULL ? path : "");
    char stem[NAME_MAX + 1];
    c_name_t name;
    text_t text;
    problem_t ignored;
    bool starts_word = true;

    snprintf(name.text, sizeof name.text, "%s", prefix);
    snprintf(stem, sizeof stem, "%.*s", (int)(path_suffix(file) - file), file);
    if (!text_decode_argument(&text, "", stem, &ignored)) {
        return name;
    }
    for (const uint32_t *at = text.characters; *at != 0; at++) {
        const bool is_kept = *at < CHARACTER_ASCII_END && isalnum((int)*at);

        /* Without their codes, all files with Chinese names would give one name. */
        if (*at >= CHARACTER_ASCII_END) {
            extend_name(&name, "_%04X", *at);
        } else if (is_kept) {
            extend_name(&name, starts_word ? "_%c" : "%c", *at);
        }
        starts_word = !is_kept;
    }
    text_free(&text);
    return name;
}

/* Such a pair would end the comment, seem to start another, or begin a trigraph. */
static bool must_be_parted(const char *pair)
{
    return strncmp(pair, "*/", 2) == 0 || strncmp(pair, "/*", 2) == 0 ||
           strncmp(pair, "??", 2) == 0;
}

/* Compilers warn of U+202A to U+202E and U+2066 to U+2069, which turn text round. */
static bool is_direction_mark(const char *text)
{
    const uint8_t *bytes = (const uint8_t *)text;

    return bytes[0] == 0xE2 && ((bytes[1] == 0x80 && bytes[2] >= 0xAA && bytes[2] <= 0xAE) ||
                                (bytes[1] == 0x81 && bytes[2] >= 0xA6 && bytes[2] <= 0xA9));
}

static int length_before_suffix(const char *path)
{
    return (int)(path_suffix(path) - path);
}

c_name_t c_name_of_output(const char *chosen, const char *prefix, const char *output)
{
    const char *file = output != NULL ? path_file_name(output) : "";
    c_name_t name;

    if (chosen != NULL) {
        snprintf(name.text, sizeof name.text, "%s", chosen);
    } else {
        snprintf(name.text, sizeof name.text, "%.*s", length_before_suffix(file), file);
    }
    return c_is_name(name.text) ? name : c_name_of_file(prefix, output);
}

char *c_header_path(const char *output)
{
    struct stat status;
    bytes_t path = {0};

    if (output != NULL && (stat(output, &status) != 0 || S_ISREG(status.st_mode))) {
        bytes_print(&path, "%.*s.h", length_before_suffix(output), output);
    }
    return (char *)path.data;
}

void c_declare_opener(bytes_t *file, const char *name, const char *kind)
{
    bytes_print(file,
                "#include <hzd/%s.h>\n"
                "\n"
                "#ifdef __cplusplus\n"
                "extern \"C\"\n"
                "#endif\n"
                "hzd_status_t %s_open(hzd_%s_t *%s);\n",
                kind, name, kind, kind);
}

void c_append_comment(bytes_t *source, const char *format, ...)
{
    char text[COMMENT_LIMIT_BYTES];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    bytes_print(source, "/* ");
    for (const char *at = text; *at != '\0'; at++) {
        if (is_direction_mark(at)) {
            at += 2;
            continue;
        }
        bytes_append(source, iscntrl((unsigned char)*at) ? " " : at, 1);
        if (must_be_parted(at) || is_direction_mark(at + 1)) {
            bytes_append(source, " ", 1);
        }
    }
    bytes_print(source, " */\n");
}

static bool is_for_assembler(const c_array_t *array)
{
    return array->size > C_AVR_OBJECT_LIMIT_BYTES;
}

static void append_definition(const c_array_t *array)
{
    bytes_print(array->source, "const uint8_t %s[%zu] %s = {\n", array->name, array->size,
                array->memory);
}

/* Among the code, it pushes no PROGMEM data out of the first 64 KB, where pointers end. */
static void append_assembler_head(const c_array_t *array)
{
    bytes_print(array->source,
                "/* avr-gcc allows no array of more than %d bytes, but its assembler does. */\n"
                "#ifdef __AVR__\n"
                "#define HZD_BYTES(...) \".byte \" #__VA_ARGS__ \"\\n\"\n"
                "extern const uint8_t %s[];\n"
                "__asm__(\".pushsection .text.%s, \\\"a\\\"\\n.global %s\\n%s:\\n\"\n",
                C_AVR_OBJECT_LIMIT_BYTES, array->name, array->name, array->name, array->name);
}

void c_array_begin(const c_array_t *array)
{
    if (is_for_assembler(array)) {
        append_assembler_head(array);
        bytes_print(array->source, "#else\n#define HZD_BYTES(...) __VA_ARGS__,\n");
        append_definition(array);
        bytes_print(array->source, "#endif\n");
    } else {
        append_definition(array);
    }
}

static void append_line(const c_array_t *array, const uint8_t *data, size_t size)
{
    bytes_print(array->source, is_for_assembler(array) ? "    HZD_BYTES(0x" : "    0x");
    for (size_t i = 0; i < size; i++) {
        if (i > 0) {
            bytes_append(array->source, ", 0x", strlen(", 0x"));
        }
        bytes_print_hex(array->source, data[i]);
    }
    bytes_print(array->source, is_for_assembler(array) ? ")\n" : ",\n");
}

void c_array_add(const c_array_t *array, const char *comment, const uint8_t *data, size_t size)
{
    if (comment != NULL) {
        bytes_print(array->source, "    ");
        c_append_comment(array->source, "%s", comment);
    }
    for (size_t at = 0; at < size; at += LINE_BYTES) {
        append_line(array, data + at, size - at < LINE_BYTES ? size - at : LINE_BYTES);
    }
}

void c_array_end(const c_array_t *array)
{
    if (is_for_assembler(array)) {
        bytes_print(array->source, "#ifdef __AVR__\n"
                                   "    \".balign 2\\n.popsection\");\n"
                                   "#else\n"
                                   "};\n"
                                   "#endif\n"
                                   "#undef HZD_BYTES\n");
    } else {
        bytes_print(array->source, "};\n");
    }
}

void c_append_array(bytes_t *source, const char *name, const char *memory, const uint8_t *data,
                    size_t size)
{
    const c_array_t array = {source, name, memory, size};

    c_array_begin(&array);
    c_array_add(&array, NULL, data, size);
    c_array_end(&array);
}
