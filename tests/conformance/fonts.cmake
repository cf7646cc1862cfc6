# The subsets that fonts.c opens. Each lacks some of the random text, which falls to the next.
function(add_conformance_fonts target)
    set(most "AiW-12.5MPavle (),中温度井口压力啊，。（）：")
    hzd_add_font(${target} NAME columns16 SIZE 16 TEXT "${most}" SOURCES OPTIONS --panel ks0108)
    hzd_add_font(${target} NAME columns12 SIZE 12 TEXT "Ai25v 中温压" SOURCES OPTIONS --panel ks0108)
    hzd_add_font(${target} NAME columns21 SIZE 21 TEXT "iW15al中度口" SOURCES OPTIONS --panel ks0108)
    hzd_add_font(${target} NAME rows_lsb24 SIZE 24 TEXT "AW2Me 温井，" SOURCES OPTIONS --panel hd61830)
    hzd_add_font(${target} NAME rows_msb14 SIZE 14 TEXT "${most}" SOURCES OPTIONS --panel t6963c)
endfunction()
