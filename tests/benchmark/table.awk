# Prints the benchmark's tables in Markdown, and fails if a limit is passed or a picture differs.
# Files: targets.tsv, then the marks of the default, auto-increment and per-pixel firmware.
# Variables: flash, ram.

function grouped(number,    text) {
    for (text = sprintf("%d", number); match(text, /[0-9][0-9][0-9][0-9](,|$)/); )
        text = substr(text, 1, RSTART) "," substr(text, RSTART + 1)
    return text
}

# A target is cycles, or a multiple of another workload: 1.1x7.
function cycles_for(target, build,    parts) {
    return split(target, parts, "x") == 2 ? parts[1] * value[build, parts[2], "cycles"] : target + 0
}

function require(holds, complaint) {
    if (!holds) {
        print "benchmark: " complaint > "/dev/stderr"
        failed = 1
    }
}

function memory_row(name, bytes, limit) {
    printf "| %s | %s | %s |\n", name, grouped(bytes), grouped(limit)
    require(bytes > 0 && bytes <= limit, name " is " bytes " bytes; the limit is " limit)
}

BEGIN { FS = "\t"; TARGET = 1; OURS = 2; AUTO = 3; PER_PIXEL = 4; ACCESS_CYCLES = 4 }
FNR == 1 { file++; split($0, heading); next }
{ for (i = 2; i <= NF; i++) value[file, $1, heading[i]] = $i }
file == TARGET { workloads = $1 }

END {
    print "| # | Workload | Cycles | ms | Goal | Auto-increment | Per pixel | Times faster | Cycles / bus |"
    print "|--:|---|--:|--:|--:|--:|--:|--:|--:|"
    for (n = 1; n <= workloads; n++) {
        cycles = value[OURS, n, "cycles"]
        if (cycles == "") {
            require(0, "workload " n " did not run")
            continue
        }
        goal = cycles_for(value[TARGET, n, "goal"], OURS)
        printf "| %d | %s | %s | %.1f | %s%s | %s | %s | %.1f | %.2f |\n", n, value[TARGET, n, "name"],
            grouped(cycles), cycles / 16000, grouped(goal), (cycles + 0 > goal ? " (missed)" : ""),
            grouped(value[AUTO, n, "cycles"]), grouped(value[PER_PIXEL, n, "cycles"]),
            value[PER_PIXEL, n, "cycles"] / cycles,
            cycles / (value[OURS, n, "external_accesses"] * ACCESS_CYCLES)

        for (build = OURS; build <= AUTO; build++) {
            what = "workload " n (build == AUTO ? " with auto-increment" : "")
            limit = cycles_for(value[TARGET, n, build == AUTO ? "limit_auto_increment" : "limit"], build)
            require(value[build, n, "cycles"] + 0 <= limit, what " takes over " limit " cycles")
            require(value[build, n, "picture"] "" == value[PER_PIXEL, n, "picture"] "",
                    what " and the per-pixel method draw different pictures")
            require(n != 8 || value[build, n, "lcd_writes"] == 0, what " writes to the LCD")
            if (value[build, n, "stack"] + 0 > stack) stack = value[build, n, "stack"] + 0
        }
    }
    print ""
    print "| Memory | Bytes | Limit |"
    print "|---|--:|--:|"
    memory_row("Flash of `hello`", flash, 8192)
    memory_row("Static RAM of the whole library", ram, 64)
    memory_row("Stack of the deepest workload", stack, 200)
    exit failed
}
