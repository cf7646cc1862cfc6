# Prints the second file, with each table of the first between <!-- its title --> and <!-- end -->.

FNR == NR {
    if (sub(/^## /, "")) marker = "<!-- " $0 " -->"
    else if (/^\|/) table[marker] = table[marker] $0 "\n"
    next
}
$0 == "<!-- end -->" { inside = 0 }
!inside { print }
$0 in table { printf "%s", table[$0]; delete table[$0]; inside = 1 }

END {
    for (marker in table) {
        print "benchmark: " FILENAME " needs the lines " marker " and <!-- end -->" > "/dev/stderr"
        failed = 1
    }
    exit failed
}
