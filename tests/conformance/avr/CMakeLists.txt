include(../fonts.cmake)
include(../own_panel.cmake)
set(support ${PROJECT_SOURCE_DIR}/tests/support)

# All of it is the same on every board.
add_library(performer-common STATIC
    ../fonts.c ${support}/property/interpreter.c ${support}/property/flash_sample.c)
add_conformance_fonts(performer-common)
set_target_properties(performer-common PROPERTIES C_STANDARD 99)
target_include_directories(performer-common PUBLIC .. ${support}
    PRIVATE $<TARGET_PROPERTY:hzd,INTERFACE_INCLUDE_DIRECTORIES>)

function(add_performer name library)
    hzd_add_firmware(performer-${name} performer.c)
    target_compile_definitions(performer-${name} PRIVATE ${ARGN})
    target_link_libraries(performer-${name} PRIVATE performer-common ${library})
    target_link_options(performer-${name} PRIVATE -Wl,--section-start=.sample=0x18000)
endfunction()

add_performer(frame-buffer hzd HAS_ROM=1)
add_performer(ks0108 hzd-ks0108 HAS_ROM=0 PANEL_INIT=hzd_ks0108_init PANEL_ROLL=hzd_ks0108_scroll)
add_performer(hd61830 hzd-hd61830 HAS_ROM=1 PANEL_INIT=hzd_hd61830_init)
add_performer(t6963c hzd-t6963c HAS_ROM=1 PANEL_INIT=hzd_t6963c_init)
add_performer(sign-4094 hzd-sign-4094 HAS_ROM=1)
add_performer(sign-595 hzd-sign-595 HAS_ROM=1)
add_performer(sign-154 hzd-sign-154 HAS_ROM=0)

# They run on the host. Here they only have to compile.
extract_own_panels(own_panels)
add_library(own-panels OBJECT ${own_panels})
set_target_properties(own-panels PROPERTIES C_STANDARD 99)
target_link_libraries(own-panels PRIVATE hzd)
