#!/usr/bin/env bash
# hzd sign and mbpoll against the shop sign's firmware in hzd-sim. No step waits for a time.
# shellcheck source=tests/sign-tool/common.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/common.sh"

readonly messages=('' 一号窗口 二号窗口请取号 'No. 3 暂停服务')

simulate() {
    "$hzd_sim" --board sign-4094 "$firmware/shop-sign.elf" "$@"
}

# plug OPTION...: ends with hzd sign, which repeats a request that came before the sign was ready.
plug() {
    start "$hzd_sim" --board sign-4094 "$firmware/shop-sign.elf" --uart port "$@"
    await test -c port
    sign --address 1 --status >/dev/null
}

sign() {
    "$hzd" sign --port port --timeout 10000 "$@"
}

# master ADDRESS REGISTER ARGUMENT...
master() {
    mbpoll -m rtu -b 19200 -0 -1 -q -o 10 -a "$1" -r "$2" port "${@:3}"
}

# read_registers ADDRESS FIRST COUNT
read_registers() {
    master "$1" "$2" -c "$3" | awk '/^\[/ { printf "%s%s", gap, $2; gap = " " }'
}

has_saved() {
    [[ $(read_registers "$1" 11 1) == [02] ]]
}

# As on a bench: each new sign is connected alone, and given its address.
plug_three() {
    local address

    for address in 1 2 3; do
        if [[ ! -e $scratch/eeprom$address ]]; then
            plug --save-eeprom "$scratch/eeprom$address"
            master 1 20 "$address" >/dev/null
            await has_saved "$address"
            finish
        fi
    done
    plug --signs 3 --eeprom "$scratch/eeprom%d" --frames frames%d
}

check_messages() {
    local address

    for address in 1 2 3; do
        same "$(tail -n 1 "frames$address" | cut -f 2)" \
            "$(previewed --text "${messages[address]}" | cut -f 2)"
    done
}

test_three_signs_by_hzd_sign() {
    local address

    plug_three
    like "$(sign --scan --address 1-3)" $'1: sign 160x16, *\n2: sign 160x16, *\n3: sign 160x16, *'
    for address in 1 2 3; do
        sign --address "$address" --text "${messages[address]}" >/dev/null
    done
    same "$(sign --address 1-3 --status | grep -c 'clock: never set')" 3
    sign --address all --set-clock 2028-02-29T12:00 >/dev/null
    same "$(sign --address 1-3 --status | grep -c 'clock: 2028-02-29 12:0')" 3
    fails 1 'sign 1: address 2 is taken by another device' sign --address 1 --set-address 2
    finish
    check_messages
}

test_three_signs_by_mbpoll() {
    local address characters

    plug_three
    for address in 1 2 3; do
        read -ra characters < <(printf %s "${messages[address]}" | iconv -f UTF-8 -t UTF-16BE |
            od -An -v -w256 -tu2 --endian=big)
        master "$address" 100 "${characters[@]}" >/dev/null
        same "$(read_registers "$address" 15 1)" 1
    done
    # mbpoll takes no address 0, so it only witnesses the broadcast.
    sign --address all --set-clock 2028-02-29T12:00 >/dev/null
    for address in 1 2 3; do
        same "$(read_registers "$address" 40 4)" '2028 2 29 12'
    done
    master 2 40 2030 1 2 3 4 5 >/dev/null
    same "$(read_registers 1 40 1) $(read_registers 2 40 1) $(read_registers 3 40 1)" '2028 2030 2028'
    finish
    check_messages
}

# It is what lets several signs keep real time.
test_a_sign_sleeps_most_of_the_time() {
    simulate --seconds 1 --profile 2>/dev/null |
        awk '$2 == "tick_wait" { share = $4 + 0 } END { exit share < 70 }'
}

# plays_as_previewed PLAYLIST LEAST_FRAMES: the sign is sent it, and then switched on afresh.
plays_as_previewed() {
    local time=2026-12-31T08:00:00 count

    plug --save-eeprom eeprom
    sign --address 1 --playlist "$1" >/dev/null
    finish
    previewed --playlist "$1" --set-clock "$time" | awk 'NR > 1 || $2 !~ /^0*$/' >expected
    count=$(wc -l <expected)
    ((count >= $2))
    simulate --eeprom eeprom --clock "$time" --frames frames \
        --seconds "$(awk 'END { print $1 / 1000 + 0.3 }' expected)" 2>errors
    tail -n +3 frames | head -n "$count" >shown
    cmp <(cut -f 2 expected) <(cut -f 2 shown)
    paste expected shown | awk -F '\t' '
        NR == 1 { delay = $3 - $1 }
        $3 - $1 - delay > 50 || $3 - $1 - delay < -50 { print "frame " NR " is at " $3 ", not " $1; exit 1 }'
}

test_the_preview_has_the_frames_of_the_sign() {
    cp "$project/tests/image/stripes.png" .
    cat >list <<'END'
@hold 0.2
欢迎光临 @in curtain-open @out dissolve
@image stripes.png @in scroll-up @out blinds
@live %m月%d日 周%w @in typewriter @inverse
Thé 镕 @font-size 14 @bold @in box-open @out scroll-down
新鲜面包每天七点出炉，售完 @in jump @out scroll-left @speed 45
END
    plays_as_previewed list 200
}

test_the_preview_has_the_zones_of_the_sign() {
    plays_as_previewed "$samples/zones.txt" 50
}

run_tests
