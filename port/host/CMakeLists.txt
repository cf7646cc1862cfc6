# One model for each chip, shared by the mock bus and the simulator.
file(GLOB models CONFIGURE_DEPENDS models/*.c)
add_library(hzd-models STATIC ${models})
target_include_directories(hzd-models PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

# hzd_add_library(<name> [OPTIONS <NAME=VALUE>...]); see <hzd/config.h>.
function(hzd_add_library name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" OPTIONS)
    set(port ${CMAKE_CURRENT_FUNCTION_LIST_DIR})

    hzd_add_portable_library(${name})
    file(GLOB sources CONFIGURE_DEPENDS ${port}/*.c)
    target_sources(${name} PRIVATE ${sources})
    target_include_directories(${name} PUBLIC ${port}/include)
    target_compile_definitions(${name} PUBLIC ${ARG_OPTIONS})
    target_link_libraries(${name} PUBLIC hzd-models)
endfunction()

hzd_add_library(hzd)
