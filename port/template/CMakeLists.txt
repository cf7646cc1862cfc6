# In a copy of this folder, set HZD_CHECKOUT to where hzd is.
set(HZD_CHECKOUT ${CMAKE_CURRENT_SOURCE_DIR}/../.. CACHE PATH "The folder that holds lib/ and port/")

file(GLOB sources CONFIGURE_DEPENDS ${HZD_CHECKOUT}/lib/*/*.c *.c)
add_library(hzd-ported STATIC ${sources})
set_target_properties(hzd-ported PROPERTIES C_STANDARD 99)
target_include_directories(hzd-ported
    PUBLIC ${HZD_CHECKOUT}/lib/include include
    PRIVATE ${HZD_CHECKOUT}/lib ${HZD_CHECKOUT}/port .)
