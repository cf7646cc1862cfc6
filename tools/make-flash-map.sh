#!/usr/bin/env bash
# Prints lib/font/flash_map_tables.inc from the system's iconv. The result is committed, so that
# the library builds with a cross-compiler alone; a test checks that it is up to date.
set -euo pipefail
export LC_ALL=C

# Every cell as "code character", of which iconv -c drops the characters that are not assigned.
cells() {
    awk 'BEGIN { for (lead = 161; lead <= 247; lead++) for (trail = 161; trail <= 254; trail++)
                     printf "%d %c%c  \n", lead * 256 + trail, lead, trail }'
}

# "unicode code" pairs, with both readings of A1A4 and A1AA.
pairs() {
    cells | { iconv -c -f GB2312 -t UTF-16BE || true; } | od -An -v -tu2 --endian=big -w2 |
        awk '$1 >= 48 && $1 <= 57 { code = code * 10 + $1 - 48 }
             $1 > 127 { print $1, code }
             $1 == 10 { code = 0 }'
    printf '%d %d\n' 0x00B7 0xA1A4 0x30FB 0xA1A4 0x2014 0xA1AA 0x2015 0xA1AA
}

pairs | sort -n -u | awk '
    function table(comment, declaration, values, count, format, per_line,   i) {
        printf "\n/* %s */\nstatic const %s[] HZD_TABLE = {", comment, declaration
        for (i = 0; i < count; i++) printf (i % per_line ? " " : "\n    ") format ",", values[i]
        print "\n};"
    }
    { low[NR - 1] = $1 % 256; code[NR - 1] = $2; size[int($1 / 256)]++ }
    END {
        for (block = 0; block <= 256; block++) { start[block] = total + 0; total += size[block] }
        print "/* Made by tools/make-flash-map.sh. Do not edit. */"
        table("Where the characters of each high byte start.", "uint16_t block_starts", start, 257, "%d", 16)
        table("The low byte of each character, in Unicode order.", "uint8_t low_bytes", low, NR, "0x%02X", 16)
        table("Its GB2312 code.", "uint16_t gb2312_codes", code, NR, "0x%04X", 12)
    }'
