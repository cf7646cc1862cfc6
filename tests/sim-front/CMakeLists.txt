add_executable(gif-frames gif_frames.c)
target_link_libraries(gif-frames PRIVATE gif-reader hzd-simulator)

foreach(topic boards keys gif vcd window signs)
    add_test(NAME sim-front-${topic}
        COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/test_${topic}.sh $<TARGET_FILE:hzd-sim>
                ${HZD_FIRMWARE_DIR}/tests $<TARGET_FILE:gif-frames> ${PROJECT_SOURCE_DIR})
endforeach()
