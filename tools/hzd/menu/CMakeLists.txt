target_sources(hzd-tool-core PRIVATE
    classic.c classic_table.c compile.c encode.c links.c listing.c menu.c menu_file.c menu_font.c
    menu_source.c outline.c pictures.c stage.c stored_menu.c value.c words.c)
target_sources(hzd-tool PRIVATE menu_command.c menu_job.c)
