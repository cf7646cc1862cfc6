#include "sign/playlist.h"

#include "base/path.h"
#include "file.h"
#include "read/decimal.h"
#include "read/mistakes.h"

#include <stdlib.h>

typedef struct {
    playlist_t *playlist;
    mistakes_t mistakes;
    size_t line;
    look_t file_look, look;
    size_t zone_line; /* 0 before the first zone */
    size_t messages;  /* since that line */
} reader_t;

static const char *const kind_names[] = {[CUE_ZONE] = "zone",
                                         [CUE_TEXT] = "text",
                                         [CUE_LIVE] = "live",
                                         [CUE_IMAGE] = "image",
                                         [CUE_BAR] = "bar"};

static bool find_kind(span_t name, cue_kind_t *kind)
{
    for (*kind = CUE_ZONE; !span_is(name, kind_names[*kind]); (*kind)++) {
        if (*kind == CUE_BAR) {
            return false;
        }
    }
    return true;
}

static bool is_name_character(uint32_t key)
{
    return (key >= 'a' && key <= 'z') || (key >= 'A' && key <= 'Z') || key == '-';
}

/* `text` starts with the '@'. */
static span_t name_at(span_t text)
{
    span_t name = {text.at + 1, 0};

    while (1 + name.count < text.count && is_name_character(key_typed_for(name.at[name.count]))) {
        name.count++;
    }
    return name;
}

/* Hanzi have no spaces, so a known name needs none before it. The '@' of "a@font.cn" is text. */
static bool is_keyword_at(span_t text, size_t index)
{
    const span_t rest = span_from(text, index);
    cue_kind_t kind;

    if (!span_starts_with(rest, "@")) {
        return false;
    }
    const span_t name = name_at(rest);
    const span_t after = span_from(rest, 1 + name.count);

    if (index == 0 || is_blank(text.at[index - 1])) {
        return name.count > 0;
    }
    return (look_has_setting(name) || find_kind(name, &kind)) &&
           (after.count == 0 || is_blank(after.at[0]));
}

/* Only quotes that hold a whole value are taken off it, so that "Open" day stays as it is. */
static bool take_quoted(span_t *rest, span_t *value)
{
    for (size_t end = 1; end < rest->count && rest->at[0] == '"'; end++) {
        if (rest->at[end] == '"') {
            const span_t after = span_trim_start(span_from(*rest, end + 1));

            if (after.count > 0 && !is_keyword_at(after, 0)) {
                return false;
            }
            *value = (span_t){rest->at + 1, end - 1};
            *rest = after;
            return true;
        }
    }
    return false;
}

/* Takes all before the next keyword, and turns each "@@" in it into "@". */
static span_t take_value(span_t *rest)
{
    span_t value;
    size_t taken = 0;

    *rest = span_trim_start(*rest);
    if (take_quoted(rest, &value)) {
        return value;
    }
    value = (span_t){rest->at, 0};
    while (taken < rest->count && !is_keyword_at(*rest, taken)) {
        taken += span_starts_with(span_from(*rest, taken), "@@") ? 1 : 0;
        value.at[value.count++] = rest->at[taken++];
    }
    *rest = span_from(*rest, taken);
    return span_trim_end(value);
}

static bool take_coordinate(span_t *rest, int16_t *coordinate)
{
    decimal_t number;

    if (!decimal_take(rest, &number) || number.decimals != 0 || number.digits < 0 ||
        number.digits > INT16_MAX) {
        return false;
    }
    *coordinate = (int16_t)number.digits;
    *rest = span_trim_start(*rest);
    if (span_starts_with(*rest, ",") || span_starts_with(*rest, "x") ||
        span_starts_with(*rest, "*") || (rest->count > 0 && rest->at[0] == U'×')) {
        *rest = span_trim_start(span_from(*rest, 1));
    }
    return true;
}

static bool read_area(span_t text, hzd_rect_t *area)
{
    return take_coordinate(&text, &area->x) && take_coordinate(&text, &area->y) &&
           take_coordinate(&text, &area->width) && take_coordinate(&text, &area->height) &&
           text.count == 0 && area->width > 0 && area->height > 0;
}

/* A file is looked for beside the playlist, which may have been written on Windows. */
static const char *path_of(const reader_t *reader, span_t name)
{
    const char *playlist = reader->playlist->name;
    const int folder_length = (int)(path_file_name(playlist) - playlist);
    bytes_t path = {0};

    for (size_t i = 0; i < name.count; i++) {
        name.at[i] = name.at[i] == '\\' ? '/' : name.at[i];
    }
    bytes_print(&path, "%.*s", name.count > 0 && name.at[0] == '/' ? 0 : folder_length, playlist);
    span_append_utf8(name, &path);
    bytes_grow(&path, 1, 0);
    return playlist_own(reader->playlist, path.data);
}

static void end_zone(reader_t *reader)
{
    if (reader->zone_line != 0 && reader->messages == 0) {
        mistake(&reader->mistakes, reader->zone_line, "this zone has no message");
    }
}

static void start_zone(reader_t *reader, cue_t *zone)
{
    if (!read_area(zone->text, &zone->area)) {
        mistake(&reader->mistakes, reader->line,
                "@zone takes X,Y WIDTHxHEIGHT, such as 0,0 112x16, not '%s'",
                span_excerpt(zone->text).text);
    }
    end_zone(reader);
    if (reader->zone_line == 0) {
        reader->file_look = reader->look;
        if (reader->messages > 0) {
            mistake(&reader->mistakes, reader->line,
                    "the messages above are in no zone; put a @zone before them");
        }
    }
    zone->look = reader->file_look;
    reader->zone_line = reader->line;
    reader->messages = 0;
}

static void start_message(reader_t *reader, cue_t *message)
{
    if (message->kind == CUE_BAR && message->text.count > 0) {
        mistake(&reader->mistakes, reader->line,
                "@bar takes no value; set the level with hzd sign --level");
    }
    if ((message->kind == CUE_IMAGE || message->kind == CUE_LIVE) && message->text.count == 0) {
        mistake(&reader->mistakes, reader->line, "nothing after @%s", kind_names[message->kind]);
    }
    if (message->kind == CUE_IMAGE) {
        message->image = path_of(reader, message->text);
    }
    reader->messages++;
}

static span_t take_name(span_t *rest)
{
    const span_t name = name_at(*rest);

    *rest = span_from(*rest, 1 + name.count);
    return name;
}

static void read_font(reader_t *reader, span_t value, look_t *look)
{
    if (value.count == 0) {
        mistake(&reader->mistakes, reader->line, "@font needs a font file, or the word sign");
    }
    look_set_font(look, span_is(value, "sign") ? NULL : path_of(reader, value));
}

static void refuse_unknown(reader_t *reader, span_t name)
{
    mistake(&reader->mistakes, reader->line,
            "@%s is unknown; see 'hzd sign --help', or write @@ to show an @",
            span_excerpt(name).text);
}

static void read_settings(reader_t *reader, span_t rest, look_t *look)
{
    while (rest.count > 0) {
        const span_t name = take_name(&rest);
        const span_t value = take_value(&rest);
        cue_kind_t kind;
        problem_t problem;

        if (find_kind(name, &kind)) {
            mistake(&reader->mistakes, reader->line, "@%s must start a line", kind_names[kind]);
        } else if (!look_has_setting(name)) {
            refuse_unknown(reader, name);
        } else if (span_is(name, "font")) {
            read_font(reader, value, look);
        } else if (!look_take(look, name, value, &problem)) {
            mistake(&reader->mistakes, reader->line, "@%s %s", span_excerpt(name).text,
                    problem.text);
        }
    }
}

static void read_line(reader_t *reader, span_t rest)
{
    cue_t cue = {.kind = CUE_TEXT, .line = reader->line, .look = reader->look};

    if (is_keyword_at(rest, 0)) {
        if (!find_kind(name_at(rest), &cue.kind)) {
            read_settings(reader, rest, &reader->look);
            return;
        }
        take_name(&rest);
    } else if (span_starts_with(rest, "@") && !span_starts_with(rest, "@@")) {
        refuse_unknown(reader, span_from(span_take_word(&rest), 1));
        return;
    }
    cue.text = take_value(&rest);
    if (cue.kind == CUE_ZONE) {
        start_zone(reader, &cue);
    } else {
        start_message(reader, &cue);
    }
    read_settings(reader, rest, &cue.look);
    if (cue.kind == CUE_ZONE) {
        reader->look = cue.look;
    }
    playlist_add(reader->playlist, &cue);
}

/* "#1" starts a message such as "#1 counter". */
static bool is_comment(span_t line)
{
    const uint32_t second = line.count > 1 ? key_typed_for(line.at[1]) : 0;

    return span_starts_with(line, "#") && (second < '0' || second > '9');
}

bool playlist_read(playlist_t *playlist, const char *path, const uint8_t *data, size_t size,
                   text_encoding_t encoding, const look_t *look, problem_t *problem)
{
    reader_t reader = {.playlist = playlist, .mistakes = {.path = path}, .look = *look};
    text_t source;

    *playlist = (playlist_t){.name = path};
    if (!text_decode(&source, path, data, size, &(text_hints_t){.encoding = encoding}, problem)) {
        return false;
    }
    for (span_t rest = {playlist_own(playlist, source.characters), source.count}; rest.count > 0;) {
        const span_t line = span_trim(span_take_line(&rest));

        reader.line++;
        if (line.count > 0 && !is_comment(line)) {
            read_line(&reader, line);
        }
    }
    end_zone(&reader);
    if (reader.mistakes.count == 0 && playlist_count(playlist) == 0) {
        mistake(&reader.mistakes, 1, "there is no message; write one on each line");
    }
    return mistakes_check(&reader.mistakes, problem);
}

void playlist_add(playlist_t *playlist, const cue_t *cue)
{
    for (size_t i = 0; i < cue->text.count; i++) {
        if (is_blank(cue->text.at[i]) && cue->text.at[i] != U'\u3000') {
            cue->text.at[i] = ' ';
        }
    }
    bytes_append(&playlist->cues, cue, sizeof *cue);
}

void *playlist_own(playlist_t *playlist, void *block)
{
    bytes_append(&playlist->owned, (const void *)&block, sizeof block);
    return block;
}

bool playlist_check_output(const playlist_t *playlist, const char *output, problem_t *problem)
{
    for (size_t i = 0; i < playlist_count(playlist); i++) {
        const cue_t *cue = playlist_cue(playlist, i);

        if (!file_check_distinct(output, cue->image, problem) ||
            !file_check_distinct(output, cue->look.font, problem) ||
            !file_check_distinct(output, cue->line != 0 ? playlist->name : NULL, problem)) {
            return false;
        }
    }
    return true;
}

void playlist_free(playlist_t *playlist)
{
    void **blocks = (void **)(void *)playlist->owned.data;

    for (size_t i = 0; i < playlist->owned.size / sizeof *blocks; i++) {
        free(blocks[i]);
    }
    bytes_free(&playlist->owned);
    bytes_free(&playlist->cues);
}
