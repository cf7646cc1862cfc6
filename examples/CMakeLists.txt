function(add_example name)
    hzd_add_firmware(${name} ${name}/${name}.c)
    target_link_libraries(${name} PRIVATE hzd)
endfunction()

add_example(hello)
add_example(showcase)
add_example(popup)
add_example(panel-check)
add_example(traditional)

add_example(bare-hzk16)
target_compile_options(bare-hzk16 PRIVATE -fexec-charset=GBK)

add_example(subset-font)
hzd_add_font(subset-font NAME large_font SIZE 24 TEXT "0123456789")
hzd_add_font(subset-font NAME small_font SIZE 16 MEMORY eeprom)

add_example(rom-loader)
target_sources(rom-loader PRIVATE rom-loader/uart.c)
hzd_add_font(rom-loader NAME loader_font TEXT "0123456789")

foreach(folder
        calls charts-mono charts clock-sign common lift matrix menu-tree shop-sign signal-generator
        wellhead widgets-mono widgets)
    add_subdirectory(${folder})
endforeach()
