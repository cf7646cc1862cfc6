# Prints the table of LED signs, and fails if a limit is passed.
# Files: signs.tsv, then the marks of each firmware in it, and what --refresh printed for it.

function refresh(firmware, heading) {
    return value[firmware "-refresh", 1, heading] + 0
}

function row(n,    firmware, scanned, cpu) {
    firmware = list[n, "firmware"]
    scanned = value[firmware, SCANNED, "cycles"] + 0
    cpu = scanned > 0 ? 100 * (1 - value[firmware, ALONE, "cycles"] / scanned) : 100
    require(refresh(firmware, "lowest_hz") >= list[n, "least_hz"] + 0,
            firmware " scans at under " list[n, "least_hz"] " Hz")
    require(refresh(firmware, "uneven") <= list[n, "most_uneven"] + 0,
            firmware " has lines that differ by over " list[n, "most_uneven"] "%")
    require(cpu > 0 && cpu <= list[n, "most_cpu"] + 0,
            firmware " takes over " list[n, "most_cpu"] "% of the CPU")
    printf "| `%s` | 16×%d | %.1f | %.1f | %.2f%% | %.1f%% | %.2f%% | %d%% | %s |\n",
           list[n, "board"], list[n, "width"], refresh(firmware, "hz"),
           refresh(firmware, "lowest_hz"), refresh(firmware, "uneven"), refresh(firmware, "duty"),
           cpu, list[n, "most_cpu"], grouped(value[firmware, SHOW, "cycles"])
}

BEGIN { ALONE = 1; SHOW = 2; SCANNED = 3 } # the marks of sign.c

END {
    print "## LED signs\n"
    print "| Board | LEDs | Hz | Lowest Hz | Uneven | Lit | CPU | Limit | Show |"
    print "|---|---|--:|--:|--:|--:|--:|--:|--:|"
    for (n = 1; n <= listed; n++) row(n)
    print ""
    exit failed
}
