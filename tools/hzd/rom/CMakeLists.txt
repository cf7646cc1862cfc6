target_sources(hzd-tool-core PRIVATE font_rom.c hzk16_encoder.c rom_image.c unicode_map.c)
target_sources(hzd-tool PRIVATE rom_command.c)
