target_sources(hzd-tool-core PRIVATE
    bytes.c character.c fatal.c gb2312.c glyph.c options.c path.c progress.c)
