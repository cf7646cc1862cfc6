# Fails if a figure in the second file's tables is over 2% worse than in the first file's.

function complain(text) {
    print "benchmark: " text > "/dev/stderr"
    failed = 1
}

function figure(name, cell) {
    gsub(/[^0-9]/, "", cell)
    if (FNR == NR) {
        recorded[name] = cell + 0
    } else if (!(name in recorded)) {
        complain(name " is not recorded: run tools/bench.sh --record")
    } else if (cell + 0 > recorded[name] * 1.02) {
        complain(name " is " cell ", over 2% worse than the recorded " recorded[name])
    }
}

BEGIN { FS = " *[|] *" }
!/^\|/ { row = 0; next }
++row == 1 { split($0, heading) }
row > 2 {
    for (i = 3; i < NF; i++)
        if (heading[i] ~ /^(Cycles|Auto-increment|Bytes|CPU|Show)$/)
            figure($2 (i > 3 ? ", " $3 : "") " (" heading[i] ")", $i)
}
END { exit failed }
