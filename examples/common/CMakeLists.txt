# Link an example to `tick`, and it can include "tick.h".
add_library(tick STATIC tick.c)
set_target_properties(tick PROPERTIES C_STANDARD 99)
target_include_directories(tick PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
