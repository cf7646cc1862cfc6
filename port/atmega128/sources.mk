HZD_PORT_SOURCES = $(patsubst $(hzd_port)/%,%,$(wildcard $(hzd_port)/*.c $(hzd_port)/loops/*.[cS]))
