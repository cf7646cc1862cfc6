#!/usr/bin/env bash
# test_readme.sh PROJECT_DIR: both READMEs show the real hello.c, and every link in the docs leads somewhere.
set -euo pipefail
cd "$1"

for readme in README.md README.zh-CN.md; do
    awk '/^```$/ { inside = 0 } inside; /^```c$/ { inside = 1 }' "$readme" | diff - examples/hello/hello.c
done

status=0
for page in README*.md docs/*.md; do
    while read -r link; do
        if [[ $link != http* && ! -e $(dirname "$page")/$link ]]; then
            echo "$page links to $link, which does not exist" >&2
            status=1
        fi
    done < <(grep -oE '\]\([^)#]+' "$page" | cut -c3-)
done
exit "$status"
