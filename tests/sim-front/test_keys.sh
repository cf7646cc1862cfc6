#!/usr/bin/env bash
# Key scripts, as the firmware and the user meet them.
# shellcheck source=tests/sim-front/common.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/common.sh"

typed() {
    sim "$typist" --keys "$@" 2>/dev/null
}

# How long the steps take, in simulated milliseconds.
lasts() {
    sim "$typist" --keys "$1" 2>&1 >/dev/null | awk '/stopped after/ { printf "%d", $4 * 1000 }'
}

test_steps() {
    check 'every key' "$(typed 1,2,3,up,4,5,6,down,7,8,9,page,back,0,.,enter)" 123u456d789pb0.e
    check 'repeats and other spellings' "$(typed 'Down*3 next，dot, ENTER,')" dddd.e
    check 'a hold repeats at 0.5, 0.6 and 0.7 s' "$(typed up:770ms,enter:1s)" uuuue
    check 'slow firmware gets each key once' "$(typed 'page*2,down,page,1')" ppdp1
    check 'an encoder, and single keys' "$(sim --board colour "$firmware/front-typist-colour.elf" \
        --keys 'cw*2,ccw,left,right' 2>/dev/null)" ddulr

    local seed plain
    for seed in 1 2 3; do
        check "bounce with seed $seed" "$(typed 'down*4,up*2' --seed $seed)" dddduu
    done
    plain=$(lasts 1,2)
    near 'a wait' $(($(lasts 1,wait:0.75s,2) - plain)) 750 5
    near 'timed keys' $(($(lasts timed:80ms,1,2,3) - $(lasts timed:80ms,1,2))) 160 5
    check 'are missed by slow firmware' "$(typed timed:80ms,wait:100ms,1,page,2,timed:0s,3)" 1p3
    near 'a pace' $(($(lasts pace:300ms,1,2,3) - $(lasts pace:300ms,1,2))) 300 5
}

test_the_end_of_the_run() {
    ends 0 'stopped after 1 s of simulated time' "$typist" --keys 1 --seconds 1
    ends 1 'the run ended before --keys did, after 1 of 2 presses' \
        "$typist" --keys 1,wait:1s,2 --seconds 0.5 --png unfinished.png
    check 'the picture is saved all the same' "$(head -c 4 unfinished.png)" '*PNG'
    ends 1 'the run ended before --keys did, after 0 of 1 presses' \
        "$firmware/front-blocks.elf" --keys up
    ends 1 "--keys stopped at press 1 of 2: the firmware did not read 'up'*" \
        "$firmware/sim-ticker.elf" --keys up,down
    ends 0 'stopped after 0.4* s *' "$firmware/sim-ticker.elf" --keys timed:100ms,up,down
}

test_files() {
    printf '%s\n' '# 进入菜单' 'down*2，enter  # 波形' '' '　wait:10ms back' >utf-8.txt
    iconv -f UTF-8 -t GBK utf-8.txt >gbk.txt
    sed 's/$/\r/' utf-8.txt | iconv -f UTF-8 -t UTF-16 >utf-16.txt

    local file
    for file in utf-8.txt gbk.txt utf-16.txt; do
        check "$file" "$(typed "@$file")" ddeb
    done
    ends 2 'gbk.txt: would overwrite the input *' "$typist" --keys @gbk.txt --gif gbk.txt
    printf 'up\r\n# ok\r\ndwon\r\nup\r\n' >bad.txt
    ends 2 "bad.txt:3: this board has no key 'dwon'; it has 1 2 3 up *" "$typist" --keys @bad.txt
    ends 2 'missing.txt: cannot read: *' "$typist" --keys @missing.txt
}

test_bad_steps() {
    local steps message

    printf old >kept.gif
    while read -r steps message; do
        ends 2 "--keys: $message" "$typist" --keys "$steps" --gif kept.gif --png new.png
    done <<'END'
up,left                           this board has no key 'left'*
,                                 there is no key to press
wait                              'wait' needs a time, as in wait:500ms
wait:500                          '500' is not a time such as 500ms *
up:-1s                            '-1s' is not a time *
up:0x10ms                         '0x10ms' is not a time *
up:3601s                          '3601s' is not a time *
up*0                              '?' takes a whole number above 0, not '0'
up*                               '?' takes a whole number above 0, not ''
up*100000,up                      more than 100000 steps
up*99999999999999999999999        more than 100000 steps
确定                              no key has * in its name
updownupdownupdownupdownupdownupdown '*...' is too long for a step
END
    check 'no file is touched' "$(cat kept.gif; compgen -G 'new*')" old
    ends 2 '--keys is given twice*' "$typist" --keys up --keys down
}

test_steps
test_the_end_of_the_run
test_files
test_bad_steps
all_passed
