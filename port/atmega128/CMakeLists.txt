# hzd_add_firmware(<name> <source>...) builds <name>.elf and <name>.hex. Link it to `hzd` yourself.
function(hzd_add_firmware name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES SUFFIX .elf C_STANDARD 99)
    if(HZD_FIRMWARE_DIR)
        set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${HZD_FIRMWARE_DIR})
    endif()
    add_custom_command(TARGET ${name} POST_BUILD
        COMMAND ${CMAKE_OBJCOPY} -O ihex -j .text -j .data
                $<TARGET_FILE:${name}> $<TARGET_FILE_DIR:${name}>/${name}.hex)
endfunction()
