/* The words of a menu file, in English and Chinese, and the @ that parts them from a label. */
#ifndef HZD_TOOL_WORDS_H
#define HZD_TOOL_WORDS_H

#include "menu/menu.h"

typedef enum {
    WORD_NONE,
    WORD_UNKNOWN,

    /* After an @. */
    WORD_PAGE,
    WORD_HELP,
    WORD_LINK,
    WORD_ACTION,
    WORD_SWITCH,
    WORD_CHOICE,
    WORD_NUMBER,
    WORD_LIVE,
    WORD_VALUE,
    WORD_DEFAULT,
    WORD_BLANK,
    WORD_TABLE,

    WORD_STEP,
    WORD_UNIT,
    WORD_ON,
    WORD_OFF,
    WORD_LINE,
    WORD_CELL,
    WORD_WIDTH,
    WORD_CHILD,
    WORD_PARENT,
    WORD_NEXT,
    WORD_COUNT
} word_t;

const char *word_text(word_t word);

/** Passes over blanks and the punctuation that may part words. Tells whether anything is left. */
bool words_remain(span_t *rest);

/** Takes a word, and the punctuation after it. Gives WORD_NONE if `rest` starts with none. */
word_t word_take(span_t *rest);

/** Takes all up to the next blank, comma or semicolon, or the Chinese for default, step or unit. */
span_t token_take(span_t *rest);

/** Takes a name for the firmware, and turns full-width letters into ASCII. */
bool name_take(span_t *rest, span_t *name, mistakes_t *mistakes, size_t line);

/** Notes that `rest` makes no sense where `expected` should be, and returns false. */
bool unexpected(span_t rest, const char *expected, mistakes_t *mistakes, size_t line);

/** For an empty line or a comment. */
bool is_ignored(span_t line);

/** A line as LABEL @MARK REST. */
typedef struct {
    phrase_t label;
    word_t mark;
    span_t rest;
} marked_line_t;

/** Undoes each @@ of the label in place. For WORD_UNKNOWN, `rest` starts at the @. */
marked_line_t line_split(span_t text, size_t line);

/** Appends a label so that line_split() gives it back. */
void label_append(span_t label, bytes_t *text);

#endif
