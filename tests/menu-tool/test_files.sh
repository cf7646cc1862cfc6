#!/usr/bin/env bash
# What hzd menu makes of a file, and what it says about a wrong one.
# Usage: test_files.sh HZD PROJECT GB16ST
set -euo pipefail

hzd=$1 project=$2 gb16st=$3
# shellcheck source=tests/tools/harness.sh
source "$project/tests/tools/harness.sh"

readonly samples=$project/tests/menu-tool/seeds/menu_file
readonly plain=$'主菜单\n  参数设置\n    量程\n    报警上限\n  数据查询\n  关于'
readonly advice='shorten it or choose another --panel'

# reads TEXT LISTING: both may have \n.
reads() {
    printf '%b\n' "$1" >m
    same "$("$hzd" menu m --format outline)" "$(printf '%b' "$2")"
}

# refuses TEXT MESSAGE [OPTION...]
refuses() {
    printf '%b\n' "$1" >m
    fails 1 "$2" "$hzd" menu m --format bin -o out "${@:3}"
    [[ ! -e out ]]
}

# item LINE MESSAGE
item() {
    refuses "菜单\n  甲 $1" "m:2: $2"
}

# row ROW MESSAGE
row() {
    refuses "p01:\n一二三\np02:\n四\n@table\np01 next p02\n$1" "m:7: $2"
}

test_outline_however_it_is_saved() {
    echo "$plain" >m
    save_variously m
    sed 's/  /\t/g' m >saved/tabs
    sed 's/  /　/g' m >saved/full-width
    sed 's/  /    /g' m >saved/four
    sed 's/^  //' m >saved/flush
    sed '1s/^/      /' m >saved/centred-title
    for file in m saved/*; do
        "$hzd" menu "$file" --format outline | cmp - m
    done
}

test_classic_pages_however_they_are_saved() {
    local blank='　　　　　　　　　　　　　　　' page
    for page in 1 2 3; do
        printf '%s\n' "p0$page:" "主菜单${blank#　　　}" "$blank" "　１．量程${blank#　　　　　}" \
            "$blank"{,,,,}
    done >m
    save_variously m
    same "$(wc -c <saved/gbk)" $((3 * 262))
    sed 's/\(　\)*$//' m >saved/trimmed
    sed 's/^p0/Ｐ/; s/:/：/' m >saved/full-width-headers
    for file in m saved/*; do
        "$hzd" menu "$file" --format outline | cmp - m
    done
}

test_chinese_keyboard() {
    reads '菜单\n　上限＠数值　ｌｉｍ１　－４０～１２５。５，步长：０．５，单位：℃，默认＝８０' \
        '菜单\n  上限 @number lim1 -40.0..125.5 step 0.5 unit ℃ default 80.0'
    reads '菜单\n 上限@数值t 1。。9单位秒默认5\n 蜂鸣@开关beep默认开\n 电压@读数 v 单位“ V”' \
        '菜单\n  上限 @number t 1..9 step 1 unit 秒 default 5\n  蜂鸣 @switch beep default on
  电压 @live v unit " V" default 0'
    reads '菜单\n 量程@选择 r\n  低@值-1\n  中@默认\n  高\n 甲@链接：乙\n 乙@帮助\n  丙\n  @空行' \
        '菜单\n  量程 @choice r\n    低 @value -1\n    中 @value 0 default\n    高 @value 1
  甲 @link 乙\n  乙 @help\n    丙\n    @blank'
}

test_labels_that_look_like_syntax() {
    local text
    for text in 'P1:\n  a' '菜单\n  p01:\n  p02:' '菜单\n  #1 [0..9]\n  a@live.cn\n  增益 @1kHz' \
        '菜单\n  微博 @@hzd\n  @@help\n  温度@表面'; do
        reads "$text" "$text"
    done
}

test_default_is_the_value_nearest_to_zero() {
    reads '菜单\n a @number a 5..9\n b @number b -9..-5\n c @number c -1..1' '菜单
  a @number a 5..9 step 1 default 5\n  b @number b -9..-5 step 1 default -5
  c @number c -1..1 step 1 default 0'
}

test_table_takes_what_it_omits_from_the_pages() {
    same "$("$hzd" menu "$samples/classic.txt" --format outline | sed -n '/@table/,$p')" '@table
p01 line 2 cell 1 width 6 child p02
p01 line 3 cell 1 width 4 action reset
p01 line 3 cell 7 width 4 child p03
p02 parent p01
p02 line 2 cell 2 width 4
p03 parent p01 next p04
p04 parent p01'
}

test_too_wide() {
    local fourteen=一二三四五六七八九十一二三四
    reads "菜单\n  $fourteen" "菜单\n  $fourteen"
    refuses "菜单\n\n  ${fourteen}a" "m:3: the line is too wide, by 8 pixels, for a screen of 240; $advice" \
        --panel hd61830
    refuses "${fourteen}五六" "m:1: the title is too wide, by 16 pixels, for a screen of 240; $advice" \
        --panel t6963c
    refuses "菜单\n  ${fourteen}五六七八九十" "m:2: the line is too wide, by 16 pixels, for a screen of 320; $advice"
    refuses '菜单\n 一二三四 @number n -9999..1' \
        "m:2: the line, with its widest value, is too wide, by 8 pixels, for a screen of 120; $advice" \
        --area 120x64
    refuses "p01:\n${fourteen}五a" 'm:2: the line is too wide: 15.5 cells, and a page has 15'
    refuses "p01:\n$fourteen" "m:2: the line is too wide, by 32 pixels, for a screen of 192; $advice" \
        --panel ks0108
    refuses "菜单\n $(printf '%9000s' '' | tr ' ' x)" 'm:2: the line is too wide for any panel: 9000 characters'
}

test_without_a_panel_any_will_do() {
    local wide=二三四五六七八九十一二三四五六七
    local warning='m:3: warning: too wide for 240x128; it fits only --panel yd2502'
    printf '菜单\n  鑫\n  一%s\n  二%s\n' "$wide" "$wide" >m
    same "$("$hzd" menu m --format outline 2>&1 >out)" "$warning"
    cmp m out
    same "$("$hzd" menu m --format bin -o any 2>&1)" "$warning"
    "$hzd" menu m --format bin --panel yd2502 | cmp - any
    "$hzd" rom --chip-size 256 --add menu=m -o rom.bin 2>log
    grep -qxF "$warning" log
}

test_missing_glyph() {
    local cause='in gb16st.pcf.gz; name another font with --font'
    local font=(--font "$gb16st")
    refuses '菜单\n 关于 @help\n  朱镕\n 镕' "m:3: no glyph for 镕 (U+9555) $cause" "${font[@]}"
    refuses '菜单\n 甲 @live v unit 镕' "m:2: no glyph for 镕 (U+9555) $cause" "${font[@]}"
    item 😀 "no glyph for U+1F600 $cause"
    item '\x01' 'the control character U+0001'
}

test_a_font_that_nobody_named_only_warns() {
    local missing='m:2: warning: no glyph for 镕 (U+9555) in'
    printf '菜单\n  朱镕\n' >m
    same "$("$hzd" menu m --format outline 2>&1 >out)" \
        "$missing gb16st.pcf.gz; name another font with --font"
    cmp m out
    "$hzd" menu m --format bin -o bin 2>/dev/null
    "$hzd" rom --chip-size 256 --add menu=m 2>log | tail -c "$(wc -c <bin)" | cmp - bin
    grep -qxF "$missing this ROM; give it a --glyph" log
}

test_uneven_indentation() {
    refuses '菜单\n  甲\n   乙' 'm:3: uneven indentation: 3 columns, but line 2 makes each level 2'
    refuses '菜单\n\t甲\n  乙' 'm:3: uneven indentation: 2 columns, but line 2 makes each level 4'
    refuses '菜单\n  甲\n      乙' 'm:3: uneven indentation: 2 levels deeper than the line above'
    refuses ' 菜单\n  甲\n乙' 'm:3: uneven indentation: less than that of the first line'
}

test_links() {
    item '@help @page a' "a line takes one keyword; a page is named by '@page NAME' or '@help NAME'"
    item '@link 无' "a link to page '无', which does not exist"
    refuses '菜单\n 甲\n乙\n 丙 @link 乙' "m:3: page '乙' is unreachable: indent it, or add a @link to it"
    refuses '菜单 @page a\n 甲 @page a' "m:2: the page on line 1 is also named 'a'"
    refuses '甲\n 甲\n  乙 @link 甲' 'm:3: the pages on lines 1 and 2 both have this title; name one with @page'
}

test_wrong_items() {
    item '@number n 0..9.5 default 10' 'the default 10.0 is outside the range 0.0..9.5'
    item '@number n 9..0' 'the range 9..0 runs backwards'
    item '@number n 0..9 step 0' 'the step must be more than 0'
    item '@number n' 'a number needs a range, such as 0..100'
    item '@number n 0-9' "expected a range such as 0..100, or step, unit or default, not '0-9'"
    item '@number n 0..2147483648' 'the range does not fit 32 bits, which hold -2147483648..2147483647'
    item '@number n 0..9 default 1 default 2' 'the default is given twice'
    item '@switch s default 2' "expected 'default on' or 'default off', not 'default 2'"
    item '@switch s\n    关' 'a switch has no texts or two: for off, then for on'
    item '@choice c' 'no choices are indented below this line'
    item '@help' 'no help is indented below this line'
    item '@numbr n' "'@numbr' is no keyword; to show an @ there, write @@"
    item '@action 复位' "expected a name of Latin letters, digits and _ . - such as alarm_1, not '复位'"
    item '@action a23456789012345678901234' \
        "the name 'a23456789012345678901234' has 24 characters; the limit is 23"
    refuses '菜单\n 甲 @action a\n  乙' 'm:3: nothing can be indented under @action'
    refuses '菜单\n 甲 @choice a\n  乙\n  丙 @value 0' 'm:4: the choice on line 3 also has the value 0'
    refuses '菜单\n 甲 @switch a\n 乙 @switch a default on' "m:3: 'a' is also on line 2, and the defaults differ"
    refuses '// 空' 'm:1: the file is empty; a menu starts with its title'
}

test_one_run_shows_several_mistakes() {
    refuses '菜单\n 甲 @number n\n 乙\n 丙 @number m 1..0' \
        $'m:2: a number needs a range, such as 0..100\nm:4: the range 1..0 runs backwards'
}

test_wrong_classic_files() {
    row 'p01 line 1 child p09' 'a link to page p09, which does not exist'
    row 'p03 line 1' 'a row for page p03, which does not exist'
    row 'p01 line 9' "expected a line from 1 to 8, not '9'"
    row 'p01 line 2' 'the page has no text there; give a width'
    row 'p01 line 1 cell 15 width 1.5' 'the option is too wide: it passes the last cell'
    row 'p01 child p02' 'an option needs a line'
    refuses 'p01:\n一二\n@table\np01 line 1\np01 line 1 cell 2' 'm:5: the option overlaps that of line 4'
    refuses 'p01:\n一\np02:\n@table\np01 line 1' 'm:3: page p02 is unreachable: no child or next leads to it'
    refuses 'p01:\n@table\np01 parent p01' \
        "m:1: this page's parents lead back to it, so back would never leave the menu"
    refuses 'p01:\np01:' 'm:2: page p01 is already on line 1'
    refuses "p01:\n$(seq 9)" 'm:10: page p01 has more than 8 lines'
}

test_limits() {
    { echo 菜单 && seq -f '  通道%g' 300; } >long
    "$hzd" menu long --format outline | cmp - long
    refuses "菜单\n$(seq -f ' %g' 90000)" 'm:8190: the menu passes its limit of 65535 bytes here; split it'
    { echo T && seq -f ' %07g' 4093; } >full
    same "$("$hzd" menu full --format bin | wc -c)" 65520
    refuses "$(<full)\n 1234567\n x" 'm:4095: the menu passes its limit of 65535 bytes here; split it'
    refuses "菜单\n 甲 @choice c\n$(seq -f '  %g' 256)" 'm:258: more than 255 choices'
    refuses "$(for level in {0..33}; do printf '%*sa\n' "$level" ''; done)" 'm:34: more than 32 levels'
    fails 1 "long: the menu takes 5329 bytes, and the EEPROM has 4096" \
        "$hzd" menu long --memory eeprom --format hex
}

run_tests
