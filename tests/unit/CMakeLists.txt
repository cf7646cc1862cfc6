function(add_host_test name source library)
    add_executable(test-${name} ${source})
    target_link_libraries(test-${name} PRIVATE ${library})
    add_test(NAME ${name} COMMAND test-${name})
endfunction()

foreach(topic areas canvas images known_values memory mono panel shapes traditional)
    add_host_test(unit-${topic} test_${topic}.c rig)
endforeach()
add_host_test(unit-panel-autoinc test_panel.c rig-autoinc)
add_host_test(unit-traditional-autoinc test_traditional.c rig-autoinc)

add_host_test(property-host test_property.c trial)
add_host_test(property-host-autoinc test_property.c trial-autoinc)
