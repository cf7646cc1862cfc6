/* The options that start an item of a ROM, and those that follow to describe it. */
#ifndef HZD_TOOL_ITEM_OPTIONS_H
#define HZD_TOOL_ITEM_OPTIONS_H

#include "image/conversion_options.h"
#include "rom/plan.h"

enum {
    KEY_ADD = KEY_AFTER_CONVERSION,
    KEY_STRING,
    KEY_GLYPH,
    KEY_TYPE,
    KEY_ENCODING,
    KEY_SIZE,
    KEY_FACE,
    KEY_HZK_LAYOUT,
    KEY_CHARSET,
    KEY_TEXT,
    KEY_TEXT_FILE,
    KEY_PROPORTIONAL,
    KEY_PANEL,
    KEY_AFTER_ITEM
};

/* clang-format off */
#define ITEM_OPTIONS                                                                               \
    CONVERSION_OPTIONS,                                                                            \
    {"add", required_argument, NULL, KEY_ADD},                                                     \
    {"string", required_argument, NULL, KEY_STRING},                                               \
    {"glyph", required_argument, NULL, KEY_GLYPH},                                                 \
    {"type", required_argument, NULL, KEY_TYPE},                                                   \
    {"encoding", required_argument, NULL, KEY_ENCODING},                                           \
    {"size", required_argument, NULL, KEY_SIZE},                                                   \
    {"face", required_argument, NULL, KEY_FACE},                                                   \
    {"hzk-layout", required_argument, NULL, KEY_HZK_LAYOUT},                                       \
    {"charset", required_argument, NULL, KEY_CHARSET},                                             \
    {"text", required_argument, NULL, KEY_TEXT},                                                   \
    {"text-file", required_argument, NULL, KEY_TEXT_FILE},                                         \
    {"panel", required_argument, NULL, KEY_PANEL},                                                 \
    {"proportional", no_argument, NULL, KEY_PROPORTIONAL}
/* clang-format on */

typedef struct {
    rom_plan_t *plan;     /* its items must have room for one for each argument */
    input_t *spare_texts; /* and so must these */
    enum {
        AT_START,
        AFTER_FONT,
        AFTER_ITEM
    } place;
    given_t given; /* since the last item or --font */
} item_parser_t;

bool item_take(const argument_t *argument, item_parser_t *parser, problem_t *problem);

/** After --font, an option can no longer be meant for an earlier item. */
void item_note_font(item_parser_t *parser);

#endif
