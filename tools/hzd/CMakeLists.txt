pkg_check_modules(FREETYPE IMPORTED_TARGET freetype2)
if(NOT FREETYPE_FOUND)
    message(FATAL_ERROR "FreeType was not found: install libfreetype-dev")
endif()
find_package(Iconv REQUIRED)

# Everything but the command line, so that tests can call it.
add_library(hzd-tool-core STATIC
    base/bytes.c
    base/character.c
    base/fatal.c
    base/gb2312.c
    base/glyph.c
    encode/font_encoder.c
    encode/font_rom.c
    encode/hzk16_encoder.c
    encode/proportional.c
    encode/rom_image.c
    encode/unicode_map.c
    read/font_source.c
    read/freetype_font.c
    read/gzip.c
    read/hzk16.c)
target_include_directories(hzd-tool-core PUBLIC . PRIVATE ${PROJECT_SOURCE_DIR}/lib)
target_compile_definitions(hzd-tool-core PUBLIC _XOPEN_SOURCE=700)
target_link_libraries(hzd-tool-core PUBLIC hzd-tool-common PRIVATE PkgConfig::FREETYPE Iconv::Iconv)

# Each font's path is a cache variable, and a macro for whatever links hzd-tool-core.
foreach(font gb16st gb24st 6x12 8x16 12x24)
    string(TOUPPER HZD_PCF_${font} path)
    find_file(${path} ${font}.pcf.gz
        PATHS /usr/share/fonts/X11/misc /usr/share/X11/fonts/misc /usr/share/fonts/misc
        DOC "${font}.pcf.gz of xfonts-base")
    if(NOT ${path})
        message(FATAL_ERROR "${font}.pcf.gz was not found: install xfonts-base, or set ${path}")
    endif()
    target_compile_definitions(hzd-tool-core PUBLIC ${path}="${${path}}")
    list(APPEND packaged_fonts ${${path}})
endforeach()

add_executable(hzd-tool main.c rom_command.c)
set_target_properties(hzd-tool PROPERTIES
    OUTPUT_NAME hzd
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_compile_definitions(hzd-tool PRIVATE HZD_TOOL_VERSION="${PROJECT_VERSION}")
target_link_libraries(hzd-tool PRIVATE hzd-tool-core)

add_custom_command(OUTPUT ${HZD_FONT_ROM}
    COMMAND hzd-tool rom -o ${HZD_FONT_ROM}
    DEPENDS hzd-tool ${packaged_fonts}
    VERBATIM)
add_custom_target(font-rom ALL DEPENDS ${HZD_FONT_ROM})
