# The tests build it as its user would. Here it meets our warnings.
add_library(outside-meter OBJECT ../meter/main.c)
set_target_properties(outside-meter PROPERTIES C_STANDARD 99)
target_link_libraries(outside-meter PRIVATE hzd)
