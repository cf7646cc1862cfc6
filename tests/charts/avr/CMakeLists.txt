function(add_chart_bouts board panel library)
    set(name chart-bouts-${board})
    hzd_add_firmware(${name} bouts.c ../bout.c ${PROJECT_SOURCE_DIR}/port/host/models/noise.c)
    target_link_libraries(${name} PRIVATE ${library})
    target_include_directories(${name} PRIVATE
        .. ${PROJECT_SOURCE_DIR}/tests/support/property)
    target_compile_options(${name} PRIVATE -iquote ${PROJECT_SOURCE_DIR}/port/host)
    target_compile_definitions(${name} PRIVATE
        PANEL_HEADER="hzd/${panel}.h" PANEL_INIT=hzd_${panel}_init)
endfunction()

add_chart_bouts(colour yd2502 hzd)
add_chart_bouts(hd61830 hd61830 hzd-hd61830)
add_chart_bouts(t6963c t6963c hzd-t6963c)
add_chart_bouts(ks0108 ks0108 hzd-ks0108)
