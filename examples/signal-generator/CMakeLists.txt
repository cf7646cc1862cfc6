hzd_add_firmware(signal-generator signal-generator.c front_panel.c scope.c)
target_link_libraries(signal-generator PRIVATE hzd-ks0108 tick)

hzd_add_font(signal-generator NAME label_font MEMORY eeprom
    SOURCES front_panel.c TEXT "0123456789." OPTIONS --panel ks0108 --index unicode)
hzd_add_font(signal-generator NAME small_font SIZE 12 FONT ${HZD_PCF_6X12}
    SOURCES signal-generator.c scope.c TEXT "kHzVp" OPTIONS --panel ks0108)
