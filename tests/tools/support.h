/* What the tool's tests share. They read the formats by the documented numbers, not its headers. */
#ifndef HZD_TOOL_TEST_SUPPORT_H
#define HZD_TOOL_TEST_SUPPORT_H

#include "base/bytes.h"
#include "problem.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

uint32_t le16(const uint8_t *at);
uint32_t le32(const uint8_t *at);

/** Gives the character that iconv reads a two-byte code as, or 0. */
uint32_t decode_with(const char *encoding, uint32_t code);

bytes_t genuine_hzk16(void);

/** These write the program's one scratch file, which goes at exit, and give its path. */
const char *scratch_file(const void *data, size_t size);
const char *scratch_bdf(const char *registry, const char *encoding, int ascent, int descent,
                        const char *glyphs);

/** A glyph for scratch_bdf(). `box` is "width height left bottom"; `rows` has one in hex a line. */
#define BDF_GLYPH(decimal_code, advance, box, rows)                                                \
    "STARTCHAR c\nENCODING " #decimal_code "\nSWIDTH 1000 0\nDWIDTH " #advance " 0\nBBX " box      \
    "\nBITMAP\n" rows "\nENDCHAR\n"

typedef enum {
    BY_UNICODE,
    BY_GB2312
} run_list_t;

/** `rows` is NULL if the list lacks the code. */
typedef struct {
    const uint8_t *rows;
    uint32_t width;
    uint32_t height;
} stored_glyph_t;

stored_glyph_t find_glyph(const uint8_t *font, run_list_t list, uint32_t code);

/** `picture` is the rows from `top` on, parted by spaces, with # for ink. The rest is blank. */
void assert_glyph(stored_glyph_t glyph, uint32_t top, const char *picture);

void assert_problem(const problem_t *problem, const char *path, const char *cause);

#endif
