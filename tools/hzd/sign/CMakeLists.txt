pkg_check_modules(MODBUS IMPORTED_TARGET GLOBAL libmodbus)
if(NOT MODBUS_FOUND)
    message(FATAL_ERROR "libmodbus was not found: install libmodbus-dev")
endif()

target_sources(hzd-tool-core PRIVATE
    compile.c effect_names.c lettering.c look.c playlist.c sign_font.c)
target_sources(hzd-tool PRIVATE
    addresses.c clock_time.c line.c preview.c remote.c serial_port.c sign_command.c sign_job.c
    sign_options.c status.c upload.c)

# The preview is played by the library itself.
target_link_libraries(hzd-tool PRIVATE hzd hzd-view PkgConfig::MODBUS)
