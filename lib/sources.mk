HZD_LIB_SOURCES = $(patsubst $(hzd_root)/lib/%,%,$(wildcard $(hzd_root)/lib/*/*.c))
