# Holds sources against layers.txt. Its inputs are that table, and then the sources' paths.

function complain(message) {
    print message >"/dev/stderr"
    failed = 1
}

function layer_of(path,    pattern) {
    if (path in named)
        return named[path]
    for (pattern in patterns)
        if (path ~ pattern)
            return patterns[pattern]
    return ""
}

# Unless the file is beside this one, the compiler may find any whose path ends in the name.
function check_include(path, place, text,    name, beside, base, count, candidates, i, other, found) {
    name = text
    sub(/^[^"<]*["<](\.\.?\/)*/, "", name)
    sub(/[">].*/, "", name)
    beside = path
    sub(/[^\/]*$/, name, beside)
    if (text ~ /include[ \t]*"[^.]/ && beside in layer)
        name = beside
    base = name
    sub(/.*\//, "", base)
    count = split(paths_of[base], candidates, " ")
    for (i = 1; i <= count; i++) {
        other = candidates[i]
        if (substr("/" other, length(other) - length(name) + 1) != "/" name)
            continue
        found = 1
        if (rank[layer[other]] > rank[layer[path]])
            complain(place ": the " layer[path] " layer includes " other ", of the " layer[other] \
                     " layer above it")
    }
    if (!found && text !~ /include[ \t]*</)
        complain(place ": " name " is not a source of lib/ or port/")
}

NR == FNR {
    if (/^#/ || !NF)
        next
    if (!($1 in rank))
        rank[$1] = ++layers
    for (i = 2; i <= NF; i++) {
        entry = $i ~ /^</ ? "lib/include/hzd/" substr($i, 2, length($i) - 2) ".h" : $i
        if (gsub(/\*/, "[^/]+", entry))
            patterns["^" entry "$"] = $1
        else
            named[entry] = $1
    }
    next
}

{
    layer[$0] = layer_of($0)
    base = $0
    sub(/.*\//, "", base)
    paths_of[base] = paths_of[base] " " $0
    sources[FNR] = $0
}

END {
    for (path in named)
        if (!(path in layer))
            complain(".ci/layers.txt: " path " does not exist")
    for (i = 1; i in sources; i++) {
        path = sources[i]
        if (layer[path] == "") {
            complain(path ": it has no layer in .ci/layers.txt")
            continue
        }
        for (line = 1; (getline text <path) > 0; line++)
            if (text ~ /^[ \t]*#[ \t]*include/)
                check_include(path, path ":" line, text)
        close(path)
    }
    exit failed
}
