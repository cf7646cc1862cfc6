function(add_typist board panel library)
    hzd_add_firmware(front-typist-${board} typist.c)
    target_compile_definitions(front-typist-${board} PRIVATE
        PANEL_HEADER="hzd/${panel}.h" PANEL_INIT=hzd_${panel}_init)
    target_link_libraries(front-typist-${board} PRIVATE ${library} tick)
endfunction()

add_typist(colour yd2502 hzd)
add_typist(ks0108 ks0108 hzd-ks0108)
add_typist(hd61830 hd61830 hzd-hd61830)
add_typist(t6963c t6963c hzd-t6963c)

hzd_add_firmware(front-blocks blocks.c)
target_link_libraries(front-blocks PRIVATE hzd-ks0108)

hzd_add_firmware(front-counter counter.c)
hzd_add_firmware(front-pulse pulse.S)
