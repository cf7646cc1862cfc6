# Makes a C or assembly source fit to share a translation unit with the others. Its private names
# get the file's name as a prefix, and its macros end with it. It relies on .clang-format's layout.
# Usage: awk -v prefix=NAME -f isolate.awk <SOURCE

function note(name) {
    if (name != "") {
        private[name] = 1
    }
}

function first_word(text) {
    return match(text, /[A-Za-z_][A-Za-z0-9_]*/) ? substr(text, RSTART, RLENGTH) : ""
}

# Notes each name of a declaration such as "static uint8_t a[2], b = 1;" or "static void f(int x)".
function note_declared(text,    count, parts, i) {
    gsub(/__attribute__\(\([a-z_]*\)\)|HZD_TABLE|HZD_FLASH|\[[^]]*\]|\/\*.*/, "", text)
    if (text ~ /^[^(=]*\(\*/) {
        sub(/^[^(]*\(\*(const )?/, "", text)
        sub(/\).*/, "", text)
    }
    sub(/ *(\(|;|= *[{"]|= *$).*/, "", text)
    count = split(text, parts, ",")
    for (i = 1; i <= count; i++) {
        sub(/ *(=.*)?$/, "", parts[i])
        sub(/.*[ *]/, "", parts[i])
        note(parts[i])
    }
}

# A member keeps its name, even if a function or a variable has the same one.
function renamed(word, before, in_struct) {
    if (!(word in private) || before ~ /(\.|->)$/ || (in_struct && word !~ /^[A-Z]|_t$/)) {
        return word
    }
    return word ~ /^\.L/ ? ".L" prefix "__" substr(word, 3) : prefix "__" word
}

function rewritten(text, in_struct,    done, end, token) {
    while (text != "") {
        if (in_comment) {
            end = index(text, "*/")
            in_comment = end == 0
            token = in_comment ? text : substr(text, 1, end + 1)
        } else if (match(text, /^(\/\*|"([^"\\]|\\.)*"|'([^'\\]|\\.)'|(\.L)?[A-Za-z0-9_]+|.)/)) {
            token = substr(text, 1, RLENGTH)
        }
        text = substr(text, length(token) + 1)
        in_comment = in_comment || token == "/*"
        done = done renamed(token, done, in_struct)
    }
    return done
}

{ lines[NR] = $0 }

/^#define / { macros[++macro_count] = first_word($2) }
/^\.macro / { note($2) }
/^\.L[a-z0-9_]+:/ { note(substr($1, 1, index($1, ":") - 1)) }

/^(static|typedef) / && !/(struct|union|enum)( [a-z_]+)? \{$/ { note_declared($0) }
/^\} *[*a-z]/ { note_declared(substr($0, 2)) }

/^\}/ { block = "" }
block == "enum" && /^    [A-Z]/ { note(first_word($0)) }
block == "struct" { is_member[NR] = 1 }
/^(static |typedef )?enum.* \{$/ { block = "enum" }
/^(static |typedef )?(const )?(struct|union)( [a-z_]+)? \{$/ { block = "struct" }

END {
    for (n = 1; n <= NR; n++) {
        print lines[n] ~ /^#include/ ? lines[n] : rewritten(lines[n], n in is_member)
    }
    for (n = 1; n <= macro_count; n++) {
        print "#undef " macros[n]
    }
}
