pkg_check_modules(LIBPNG REQUIRED IMPORTED_TARGET libpng)
pkg_check_modules(SDL2 REQUIRED IMPORTED_TARGET sdl2)
find_package(GIF 5.1 REQUIRED)

# Shows a panel's pixels as a PNG, an animated GIF or a window. Nothing here knows of simavr.
add_library(hzd-view STATIC view.c view_gif.c view_png.c view_window.c)
target_include_directories(hzd-view PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(hzd-view PRIVATE _XOPEN_SOURCE=700)
target_link_libraries(hzd-view
    PUBLIC hzd-tool-common
    PRIVATE GIF::GIF PkgConfig::LIBPNG PkgConfig::SDL2)
