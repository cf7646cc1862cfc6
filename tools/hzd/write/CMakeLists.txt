target_sources(hzd-tool-core PRIVATE c_source.c intel_hex.c)
