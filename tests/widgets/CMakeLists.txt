add_library(widgets-test-watch STATIC watch.c)
target_link_libraries(widgets-test-watch PUBLIC rig)
target_include_directories(widgets-test-watch
    PUBLIC . ../support/property
    PRIVATE ${PROJECT_SOURCE_DIR}/lib ${PROJECT_SOURCE_DIR}/port)

function(add_widgets_test topic)
    add_executable(widgets-test-${topic} test_${topic}.c ${ARGN})
    target_link_libraries(widgets-test-${topic} PRIVATE widgets-test-watch)
    add_dependencies(widgets-test-${topic} font-rom)
    add_test(NAME widgets.${topic} COMMAND widgets-test-${topic})
endfunction()

add_widgets_test(readings)
add_widgets_test(properties scene.c)
