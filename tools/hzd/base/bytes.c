#include "base/bytes.h"

#include "base/fatal.h"
#include "file.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *or_fatal(void *memory)
{
    if (memory == NULL) {
        fatal("out of memory");
    }
    return memory;
}

uint8_t *bytes_grow(bytes_t *bytes, size_t count, uint8_t fill)
{
    const size_t start = bytes->size;

    bytes->size += count;
    if (bytes->size >= bytes->capacity) {
        bytes->capacity += bytes->size + 1;
        bytes->data = or_fatal(realloc(bytes->data, bytes->capacity));
    }
    return memset(bytes->data + start, fill, count);
}

void bytes_append(bytes_t *bytes, const void *data, size_t size)
{
    if (size > 0) {
        memcpy(bytes_grow(bytes, size, 0), data, size);
    }
}

void bytes_print(bytes_t *bytes, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);

    /* bytes_grow() always leaves room for the zero. */
    va_start(arguments, format);
    vsnprintf((char *)bytes_grow(bytes, length, 0), length + 1, format, arguments);
    va_end(arguments);
}

void bytes_print_hex(bytes_t *bytes, uint8_t value)
{
    static const char digits[] = "0123456789ABCDEF";
    const char pair[] = {digits[value >> 4], digits[value & 0x0F]};

    bytes_append(bytes, pair, sizeof pair);
}

void bytes_free(bytes_t *bytes)
{
    free(bytes->data);
    *bytes = (bytes_t){0};
}

bool bytes_read_file(bytes_t *bytes, const char *path, size_t limit, problem_t *problem)
{
    bytes->data = file_read(path, limit, &bytes->size, problem);
    bytes->capacity = bytes->size;
    return bytes->data != NULL;
}

void *allocate(size_t count, size_t size)
{
    return or_fatal(calloc(count > 0 ? count : 1, size));
}

void put_le32(uint8_t *at, uint32_t value)
{
    hzd_put_le16(at, (uint16_t)value);
    hzd_put_le16(at + 2, (uint16_t)(value >> 16));
}

bool bytes_start_with(const bytes_t *bytes, const char *magic)
{
    return bytes->size >= strlen(magic) && memcmp(bytes->data, magic, strlen(magic)) == 0;
}
