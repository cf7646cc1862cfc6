target_sources(hzd-tool-core PRIVATE
    font_source.c freetype_font.c gzip.c hzk16.c text_file.c text_reading.c)
