function(add_example name)
    hzd_add_firmware(${name} ${name}/${name}.c)
    target_link_libraries(${name} PRIVATE hzd)
endfunction()

add_example(hello)
