set(sources
    rom/check.c rom/data.c rom/directory.c rom/flash_chip.c rom/paged.c rom/paragraph.c
    rom/programmer.c rom/sram_test.c
    panel/packer.c panel/panel.c panel/shadow.c panel/yd2502.c
    font/flash_map.c font/font.c font/glyph_row.c font/hzk16.c font/hzk16_open.c font/placeholder.c
    font/rom_map.c font/stored_font.c
    draw/arc.c draw/area.c draw/bitmap.c draw/canvas.c draw/circle.c draw/clip.c draw/convex.c
    draw/ellipse.c draw/image.c draw/line.c draw/oval.c draw/paint.c draw/rect.c draw/segment.c
    text/box.c text/breaks.c text/cursor.c text/decode.c text/glyph_paint.c text/measure.c
    text/number.c text/other_fonts.c text/pen.c text/plain.c text/string.c text/strips.c
    text/text.c text/wrap.c
    link/xmodem.c)
list(TRANSFORM sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
set_property(GLOBAL PROPERTY HZD_PORTABLE_SOURCES ${sources})

# The bus is bound at compile time, so each board and set of options is a library of its own.
# A port's hzd_add_library() starts with this and adds its own sources and headers.
function(hzd_add_portable_library name)
    set(lib ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
    get_property(sources GLOBAL PROPERTY HZD_PORTABLE_SOURCES)
    add_library(${name} STATIC ${sources})
    set_target_properties(${name} PROPERTIES C_STANDARD 99)
    target_include_directories(${name} PUBLIC ${lib}/include PRIVATE ${lib} ${lib}/../port)
endfunction()
