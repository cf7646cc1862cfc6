#!/usr/bin/env bash
# test_pages.sh PROJECT_DIR
# Both READMEs show the real hello.c and list every page, and every link leads somewhere.
# shellcheck disable=SC2016 # the backquotes are those of Markdown
set -euo pipefail
cd "$1"

status=0
complain() {
    echo "$*" >&2
    status=1
}

anchors_of() {
    sed -nE '/^```/,/^```/d; s/^#+ //p' "$1" | LC_ALL=C tr 'A-Z ' 'a-z-' | LC_ALL=C tr -cd 'a-z0-9_\n-'
}

for readme in README.md README.zh-CN.md; do
    sed -n '/^```c$/,/^```$/{/^```/!p}' "$readme" | diff - examples/hello/hello.c ||
        complain "$readme does not show hello.c"
    for page in docs/*.md; do
        grep -qF "($page)" "$readme" || complain "$readme does not list $page"
    done
done

for page in ./README*.md docs/*.md; do
    while IFS='#' read -r file anchor; do
        [[ $file != http* ]] || continue
        target=${page%/*}/${file:-${page##*/}}
        if [[ ! -e $target ]]; then
            complain "$page links to $file, which does not exist"
        elif [[ $anchor ]] && ! grep -qxF -- "$anchor" <(anchors_of "$target"); then
            complain "$page links to $file#$anchor, which is no heading"
        fi
    done < <(grep -oE '\]\([^)]+' "$page" | cut -c3-)
done
exit "$status"
