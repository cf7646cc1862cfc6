# libsdl2-image-dev brings libjpeg with it.
pkg_check_modules(PICTURE_DECODERS IMPORTED_TARGET GLOBAL SDL2_image libjpeg)
if(NOT PICTURE_DECODERS_FOUND)
    message(FATAL_ERROR "SDL2_image or libjpeg was not found: install libsdl2-image-dev")
endif()
target_link_libraries(hzd-tool-core PRIVATE PkgConfig::PICTURE_DECODERS)

target_sources(hzd-tool-core PRIVATE
    conversion_options.c convert.c decode.c exif.c image_source.c inspect.c inspect_bmp.c
    inspect_gif.c inspect_jpeg.c inspect_png.c picture.c png_writer.c raster.c reduce.c scale.c
    stored_image.c)
target_sources(hzd-tool PRIVATE image_command.c)
