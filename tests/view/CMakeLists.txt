find_package(GIF 5.1 REQUIRED)

add_library(gif-reader STATIC gif_reader.c)
target_include_directories(gif-reader PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(gif-reader PUBLIC GIF::GIF)

add_executable(test-view-gif test_gif.c)
target_link_libraries(test-view-gif PRIVATE gif-reader hzd-view hzd-models PkgConfig::CMOCKA)
add_test(NAME view-gif COMMAND test-view-gif)
