#include "menu/value.h"

#include "read/decimal.h"

enum {
    MOST_DECIMALS = 9
};

typedef enum {
    FIELD_LEAST,
    FIELD_MOST,
    FIELD_STEP,
    FIELD_DEFAULT,
    FIELD_UNIT,
    FIELD_COUNT
} field_t;

static const char *const field_names[] = {"range", "range", "step", "default", "unit"};

typedef struct {
    span_t rest;
    mistakes_t *mistakes;
    size_t line;
    bool has[FIELD_COUNT];
    decimal_t numbers[FIELD_UNIT];
} reader_t;

static bool claim(reader_t *reader, field_t field)
{
    const bool is_new = !reader->has[field];

    reader->has[field] = true;
    return is_new ||
           mistake(reader->mistakes, reader->line, "the %s is given twice", field_names[field]);
}

static bool take_number(reader_t *reader, field_t field)
{
    return claim(reader, field) &&
           (decimal_take(&reader->rest, &reader->numbers[field]) ||
            unexpected(reader->rest, "a number", reader->mistakes, reader->line));
}

static bool take_range(reader_t *reader, span_t start)
{
    decimal_t ignored;
    span_t rest = start;

    if (decimal_take(&rest, &ignored)) {
        rest = span_trim_start(rest);
        if (span_skip(&rest, "..") || span_skip(&rest, "~")) {
            const bool has_least = take_number(reader, FIELD_LEAST);

            reader->rest = span_trim_start(rest);
            return has_least && take_number(reader, FIELD_MOST);
        }
    }
    return unexpected(start, "a range such as 0..100, or step, unit or default", reader->mistakes,
                      reader->line);
}

static bool take_unit(reader_t *reader, span_t *unit)
{
    span_t *rest = &reader->rest;

    if (!span_skip(rest, "\"")) {
        *unit = token_take(rest);
        return unit->count > 0 || unexpected(*rest, "a unit", reader->mistakes, reader->line);
    }
    for (*unit = (span_t){rest->at, 0}; !span_skip(rest, "\""); unit->count++) {
        if (rest->count == 0) {
            return mistake(reader->mistakes, reader->line, "the unit has no closing quote");
        }
        *rest = span_from(*rest, 1);
    }
    return true;
}

static bool take_field(reader_t *reader, menu_item_t *item)
{
    const span_t start = reader->rest;
    const word_t word = word_take(&reader->rest);

    if (word == WORD_STEP && item->kind == HZD_ITEM_NUMBER) {
        return take_number(reader, FIELD_STEP);
    }
    if (word == WORD_DEFAULT) {
        return take_number(reader, FIELD_DEFAULT);
    }
    if (word == WORD_UNIT) {
        return claim(reader, FIELD_UNIT) && take_unit(reader, &item->value.unit) &&
               menu_check_length(reader->mistakes, (phrase_t){item->value.unit, reader->line});
    }
    return word == WORD_STEP ? mistake(reader->mistakes, reader->line, "a live value has no step")
                             : take_range(reader, start);
}

/* The number with the most decimal places decides how many they all have. */
static bool scale_fields(const reader_t *reader, menu_value_t *value)
{
    int32_t *const fields[] = {&value->least, &value->most, &value->step, &value->initial};

    for (field_t field = 0; field < FIELD_UNIT; field++) {
        if (reader->numbers[field].decimals > value->decimals) {
            value->decimals = reader->numbers[field].decimals;
        }
    }
    if (value->decimals > MOST_DECIMALS) {
        return mistake(reader->mistakes, reader->line, "%d decimal places; the limit is %d",
                       value->decimals, MOST_DECIMALS);
    }
    for (field_t field = 0; field < FIELD_UNIT; field++) {
        if (reader->has[field] &&
            !decimal_scale(reader->numbers[field], value->decimals, fields[field])) {
            return mistake(reader->mistakes, reader->line,
                           "the %s does not fit 32 bits, which hold %s..%s", field_names[field],
                           decimal_text(INT32_MIN, value->decimals).text,
                           decimal_text(INT32_MAX, value->decimals).text);
        }
    }
    return true;
}

static bool check_fields(const reader_t *reader, menu_value_t *value)
{
    const decimal_text_t least = decimal_text(value->least, value->decimals);
    const decimal_text_t most = decimal_text(value->most, value->decimals);

    if (value->least > value->most) {
        return mistake(reader->mistakes, reader->line, "the range %s..%s runs backwards",
                       least.text, most.text);
    }
    if (value->step <= 0) {
        return mistake(reader->mistakes, reader->line, "the step must be more than 0");
    }
    if (value->initial >= value->least && value->initial <= value->most) {
        return true;
    }
    if (value->has_default) {
        return mistake(reader->mistakes, reader->line, "the default %s is outside the range %s..%s",
                       decimal_text(value->initial, value->decimals).text, least.text, most.text);
    }
    value->initial = value->least > 0 ? value->least : value->most;
    return true;
}

static bool read_number(reader_t *reader, menu_item_t *item)
{
    menu_value_t *value = &item->value;

    while (words_remain(&reader->rest)) {
        if (!take_field(reader, item)) {
            return false;
        }
    }
    if (!scale_fields(reader, value)) {
        return false;
    }
    value->has_default = reader->has[FIELD_DEFAULT];
    if (reader->has[FIELD_LEAST]) {
        return check_fields(reader, value);
    }
    value->least = value->most = value->initial;
    return item->kind == HZD_ITEM_LIVE ||
           mistake(reader->mistakes, reader->line, "a number needs a range, such as 0..100");
}

static bool read_switch(reader_t *reader, menu_value_t *value)
{
    const span_t start = reader->rest;

    value->most = 1;
    if (!words_remain(&reader->rest)) {
        return true;
    }
    const word_t state =
        word_take(&reader->rest) == WORD_DEFAULT ? word_take(&reader->rest) : WORD_UNKNOWN;
    const span_t digit = token_take(&reader->rest);
    const bool is_digit = state == WORD_NONE && (span_is(digit, "0") || span_is(digit, "1"));
    const bool is_word = (state == WORD_ON || state == WORD_OFF) && digit.count == 0;

    value->has_default = true;
    value->initial = state == WORD_ON || span_is(digit, "1");
    return ((is_digit || is_word) && !words_remain(&reader->rest)) ||
           mistake(reader->mistakes, reader->line,
                   "expected 'default on' or 'default off', not '%s'",
                   span_excerpt(span_trim(start)).text);
}

bool value_read(menu_item_t *item, span_t rest, mistakes_t *mistakes)
{
    reader_t reader = {.rest = rest, .mistakes = mistakes, .line = item->label.line};

    item->value.step = 1;
    if (item->kind == HZD_ITEM_CHOICE) {
        return !words_remain(&rest) ||
               mistake(mistakes, reader.line,
                       "the choices go on indented lines below, the default one with @default");
    }
    return item->kind == HZD_ITEM_SWITCH ? read_switch(&reader, &item->value)
                                         : read_number(&reader, item);
}

/* As in a C enum, a choice with no number of its own has the one after the last. */
static bool number_choice(const menu_value_t *value, marked_line_t *line, menu_choice_t *choice,
                          mistakes_t *mistakes)
{
    decimal_t number = {0};

    if (line->mark == WORD_VALUE && !decimal_take(&line->rest, &number)) {
        return unexpected(line->rest, "a number", mistakes, line->label.line);
    }
    if (line->mark != WORD_VALUE && value->choice_count > 0) {
        number.digits = (int64_t)value->choices[value->choice_count - 1].value + 1;
    }
    if (!decimal_scale(number, 0, &choice->value)) {
        return mistake(mistakes, line->label.line, "a choice's value is a whole number of 32 bits");
    }
    for (size_t i = 0; i < value->choice_count; i++) {
        if (value->choices[i].value == choice->value) {
            return mistake(mistakes, line->label.line,
                           "the choice on line %zu also has the value %d",
                           value->choices[i].label.line, (int)choice->value);
        }
    }
    return true;
}

bool value_read_choice(menu_t *menu, menu_item_t *item, marked_line_t line)
{
    menu_value_t *value = &item->value;
    mistakes_t *mistakes = &menu->mistakes;
    menu_choice_t choice = {.label = line.label};

    if (value->choice_count == HZD_MENU_MOST_CHOICES) {
        return mistake(mistakes, line.label.line, "more than %d choices", HZD_MENU_MOST_CHOICES);
    }
    if (!number_choice(value, &line, &choice, mistakes)) {
        return false;
    }
    span_t after = line.rest;
    words_remain(&after);
    span_skip(&after, "@");
    const bool says_default = word_take(&after) == WORD_DEFAULT;
    span_t rest = says_default ? after : line.rest;

    menu_add_choice(menu, value, choice);
    if (says_default || line.mark == WORD_DEFAULT) {
        if (value->has_default) {
            return mistake(mistakes, line.label.line, "the default is given twice");
        }
        value->has_default = true;
        value->initial = choice.value;
    }
    return !words_remain(&rest) ||
           unexpected(rest, "'@value NUMBER', '@value NUMBER default' or '@default' alone",
                      mistakes, line.label.line);
}

void value_finish(menu_item_t *item, mistakes_t *mistakes)
{
    menu_value_t *value = &item->value;
    bool has_initial = false;

    if (value->choice_count == 0) {
        if (item->kind == HZD_ITEM_CHOICE) {
            mistake(mistakes, item->label.line, "no choices are indented below this line");
        }
        return;
    }
    if (value->least != value->most && item->kind == HZD_ITEM_LIVE) {
        mistake(mistakes, item->label.line, "a live value with choices has no range");
    } else if (value->unit.count > 0 || value->decimals > 0) {
        mistake(mistakes, item->label.line, "a live value with choices has no unit or decimals");
    }
    value->least = value->most = value->choices[0].value;
    if (!value->has_default) {
        value->initial = item->kind == HZD_ITEM_SWITCH ? 0 : value->least;
    }
    for (size_t i = 0; i < value->choice_count; i++) {
        const int32_t number = value->choices[i].value;

        value->least = number < value->least ? number : value->least;
        value->most = number > value->most ? number : value->most;
        has_initial = has_initial || number == value->initial;
    }
    if (item->kind == HZD_ITEM_SWITCH && (value->least != 0 || value->most != 1)) {
        mistake(mistakes, item->label.line, "a switch has no texts or two: for off, then for on");
    } else if (!has_initial) {
        mistake(mistakes, item->label.line, "the default is none of the choices");
    }
}
