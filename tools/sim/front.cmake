# The program around the simulator. It takes the reader of text files from hzd-tool-core.
add_executable(hzd-sim
    abbreviations.c
    default_rom.c
    finger.c
    frames.c
    help.c
    key_player.c
    key_script.c
    live.c
    main.c
    options.c
    outputs.c
    own_options.c
    recorder.c
    report.c
    run.c
    vcd.c)
target_compile_definitions(hzd-sim PRIVATE
    HZD_VERSION="${PROJECT_VERSION}" _DEFAULT_SOURCE _XOPEN_SOURCE=700)
target_link_libraries(hzd-sim PRIVATE hzd-simulator hzd-view hzd-tool-core)
set_target_properties(hzd-sim PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
