# Small programs that test the simulator. None of them uses the hzd library.
if(HZD_FIRMWARE_DIR)
    set(HZD_FIRMWARE_DIR ${HZD_FIRMWARE_DIR}/tests)
endif()

hzd_add_firmware(sim-addressing addressing.S)
hzd_add_firmware(sim-burn burn.c)
hzd_add_firmware(sim-echo echo.c)
hzd_add_firmware(sim-faults faults.c)
hzd_add_firmware(sim-interrupts interrupts.S)
hzd_add_firmware(sim-memories memories.c)
hzd_add_firmware(sim-paint paint.c)
hzd_add_firmware(sim-spans spans.S)
hzd_add_firmware(sim-ticker ticker.c)
hzd_add_firmware(sim-timing timing.S)
hzd_add_firmware(sim-uart uart.c)

target_link_options(sim-memories PRIVATE -Wl,--section-start=.far=0x1F000)
