# Fails if a figure in the second file's tables is over 2% worse than in the first file's.

function number(cell) {
    gsub(/[^0-9]/, "", cell)
    return cell + 0
}

function figure(name, cell) {
    if (FNR == NR) {
        recorded[name] = number(cell)
    } else if (number(cell) > recorded[name] * 1.02) {
        printf "benchmark: %s is %d, over 2%% worse than the recorded %d\n", name, number(cell),
            recorded[name] > "/dev/stderr"
        failed = 1
    }
}

BEGIN { FS = " *[|] *" }
$2 ~ /^[0-9]+$/ { figure("workload " $2, $4); figure("workload " $2 " with auto-increment", $7) }
NF == 5 && $3 ~ /^[0-9,]+$/ { figure($2, $3) }
END { exit failed }
