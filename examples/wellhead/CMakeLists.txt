hzd_add_firmware(wellhead wellhead.c alarm.c frame.c gauges.c history.c live.c sensors.c settings.c)
target_link_libraries(wellhead PRIVATE hzd)
target_compile_definitions(wellhead PRIVATE F_CPU=16000000UL)
hzd_add_menu(wellhead NAME settings_menu FILE menu.txt PANEL yd2502 OPTIONS --area 320x220)

# This font of xfonts-base is heavy enough to bear doubling.
find_file(WELLHEAD_DIGITS 10x20.pcf.gz REQUIRED NO_CMAKE_FIND_ROOT_PATH
    PATHS /usr/share/fonts/X11/misc /usr/share/X11/fonts/misc /usr/share/fonts/misc)
hzd_add_font(wellhead NAME digits_font FONT ${WELLHEAD_DIGITS} SIZE 20
    TEXT "0123456789.-#" SOURCES OPTIONS --proportional)
