# One model for each chip, shared by the mock bus and the simulator.
add_library(hzd-models STATIC
    models/bus_fault.c
    models/colour_board.c
    models/flash_model.c
    models/noise.c
    models/sram_model.c
    models/yd2502_model.c)
target_include_directories(hzd-models PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
