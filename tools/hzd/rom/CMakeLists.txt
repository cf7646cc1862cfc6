target_sources(hzd-tool-core PRIVATE
    asset.c build_notes.c font_asset.c font_rom.c hzk16_encoder.c item_options.c layout.c
    menu_asset.c repertoire.c rom_image.c rom_listing.c rom_preview.c rom_reader.c rom_verify.c source.c
    standard_entries.c stored_font.c string_asset.c unicode_map.c user_glyphs.c)
target_sources(hzd-tool PRIVATE build_command.c examine_command.c rom_command.c)
