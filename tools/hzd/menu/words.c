#include "menu/words.h"

#include <string.h>

static const struct {
    const char *english;
    uint32_t chinese[3];
} words[WORD_COUNT] = {
    [WORD_PAGE] = {"page", U"页面"},     [WORD_HELP] = {"help", U"帮助"},
    [WORD_LINK] = {"link", U"链接"},     [WORD_ACTION] = {"action", U"动作"},
    [WORD_SWITCH] = {"switch", U"开关"}, [WORD_CHOICE] = {"choice", U"选择"},
    [WORD_NUMBER] = {"number", U"数值"}, [WORD_LIVE] = {"live", U"读数"},
    [WORD_VALUE] = {"value", U"值"},     [WORD_DEFAULT] = {"default", U"默认"},
    [WORD_BLANK] = {"blank", U"空行"},   [WORD_TABLE] = {"table", U"表"},
    [WORD_STEP] = {"step", U"步长"},     [WORD_UNIT] = {"unit", U"单位"},
    [WORD_ON] = {"on", U"开"},           [WORD_OFF] = {"off", U"关"},
    [WORD_LINE] = {"line", U"行"},       [WORD_CELL] = {"cell", U"格"},
    [WORD_WIDTH] = {"width", U"宽"},     [WORD_CHILD] = {"child", U"子页"},
    [WORD_PARENT] = {"parent", U"父页"}, [WORD_NEXT] = {"next", U"下页"},
};

const char *word_text(word_t word)
{
    return words[word].english;
}

static uint32_t key_at(span_t span, size_t index)
{
    return index < span.count ? key_typed_for(span.at[index]) : 0;
}

static bool is_one_of(uint32_t key, const char *keys)
{
    return key != 0 && key <= '~' && strchr(keys, (int)key) != NULL;
}

static bool is_letter(uint32_t key)
{
    return (key >= 'a' && key <= 'z') || (key >= 'A' && key <= 'Z');
}

static bool is_alphanumeric(uint32_t key)
{
    return is_letter(key) || (key >= '0' && key <= '9');
}

static bool is_hanzi(uint32_t character)
{
    return character >= 0x4E00 && character <= 0x9FFF;
}

bool words_remain(span_t *rest)
{
    while (is_blank(key_at(*rest, 0)) || is_one_of(key_at(*rest, 0), ",;:=")) {
        *rest = span_from(*rest, 1);
    }
    return rest->count > 0;
}

/* Gives 0 unless the text starts with the word. Chinese needs no space after it. */
static size_t length_as(span_t text, word_t word)
{
    const size_t letters = strlen(words[word].english);
    const uint32_t *chinese = words[word].chinese;

    if (span_starts_with(text, words[word].english)) {
        return is_letter(key_at(text, letters)) ? 0 : letters;
    }
    if (key_at(text, 0) != chinese[0]) {
        return 0;
    }
    return chinese[1] == 0 ? 1 : (key_at(text, 1) == chinese[1] ? 2 : 0);
}

word_t word_take(span_t *rest)
{
    words_remain(rest);
    for (word_t word = WORD_PAGE; word < WORD_COUNT; word++) {
        const size_t length = length_as(*rest, word);

        if (length > 0) {
            *rest = span_from(*rest, length);
            words_remain(rest);
            return word;
        }
    }
    return WORD_NONE;
}

static bool ends_token(span_t rest)
{
    return rest.count == 0 || is_blank(rest.at[0]) || is_one_of(key_at(rest, 0), ",;") ||
           (is_hanzi(rest.at[0]) &&
            (length_as(rest, WORD_DEFAULT) > 0 || length_as(rest, WORD_STEP) > 0 ||
             length_as(rest, WORD_UNIT) > 0));
}

span_t token_take(span_t *rest)
{
    span_t token = {rest->at, 0};

    for (; !ends_token(*rest); token.count++) {
        *rest = span_from(*rest, 1);
    }
    return token;
}

bool unexpected(span_t rest, const char *expected, mistakes_t *mistakes, size_t line)
{
    const excerpt_t found = span_excerpt(span_take_word(&rest));

    return found.text[0] == '\0'
               ? mistake(mistakes, line, "expected %s, but the line ends", expected)
               : mistake(mistakes, line, "expected %s, not '%s'", expected, found.text);
}

bool name_take(span_t *rest, span_t *name, mistakes_t *mistakes, size_t line)
{
    *name = token_take(rest);
    bool is_sound = is_letter(key_at(*name, 0)) || key_at(*name, 0) == '_';

    for (size_t i = 0; is_sound && i < name->count; i++) {
        name->at[i] = key_at(*name, i);
        is_sound = is_alphanumeric(name->at[i]) || is_one_of(name->at[i], "_.-");
    }
    if (!is_sound) {
        return unexpected(*name, "a name of Latin letters, digits and _ . - such as alarm_1",
                          mistakes, line);
    }
    return name->count <= HZD_MENU_LONGEST_NAME ||
           mistake(mistakes, line, "the name '%s' has %zu characters; the limit is %d",
                   span_excerpt(*name).text, name->count, HZD_MENU_LONGEST_NAME);
}

bool is_ignored(span_t line)
{
    line = span_trim_start(line);
    return line.count == 0 || span_starts_with(line, "//");
}

/* What the signs @ from `index` on stand for: a mark, or with WORD_NONE themselves. */
typedef struct {
    size_t count;
    word_t mark;
} signs_t;

static signs_t signs_at(span_t text, size_t index, uint32_t before)
{
    signs_t signs = {0};

    while (key_at(text, index + signs.count) == '@') {
        signs.count++;
    }
    const span_t after = span_from(text, index + signs.count);
    if (signs.count == 0 || !(is_letter(key_at(after, 0)) || is_hanzi(key_at(after, 0)))) {
        return signs;
    }
    for (word_t word = WORD_PAGE; word <= WORD_TABLE; word++) {
        const size_t length = length_as(after, word);
        const uint32_t next = key_at(after, length);

        /* sales@live.cn is an address, and @表面 is no @表. */
        if (length > 0 && (next == 0 || is_blank(next) || is_one_of(next, ":=") ||
                           (is_hanzi(after.at[0]) && (is_alphanumeric(next) || next == '-')))) {
            signs.mark = word;
            return signs;
        }
    }
    signs.mark = is_blank(before) ? WORD_UNKNOWN : WORD_NONE;
    return signs;
}

marked_line_t line_split(span_t text, size_t line)
{
    marked_line_t split = {.label = {{text.at, 0}, line}};
    span_t *label = &split.label.text;
    uint32_t before = ' ';

    for (size_t i = 0; i < text.count;) {
        const signs_t signs = signs_at(text, i, before);
        const size_t end = i + (signs.count > 0 ? signs.count : 1);

        if (signs.mark != WORD_NONE && signs.count == 1) {
            split.mark = signs.mark;
            split.rest = span_from(text, i + (signs.mark != WORD_UNKNOWN));
            word_take(&split.rest);
            break;
        }
        for (i += signs.mark != WORD_NONE; i < end; i++) {
            before = label->at[label->count++] = text.at[i];
        }
    }
    *label = span_trim_end(*label);
    return split;
}

void label_append(span_t label, bytes_t *text)
{
    for (size_t i = 0; i < label.count;) {
        const signs_t signs = signs_at(label, i, i > 0 ? label.at[i - 1] : ' ');
        const size_t count = signs.count > 0 ? signs.count : 1;

        bytes_print(text, "%s", signs.mark != WORD_NONE ? "@" : "");
        span_append_utf8((span_t){label.at + i, count}, text);
        i += count;
    }
}
