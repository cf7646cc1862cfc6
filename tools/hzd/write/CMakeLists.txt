target_sources(hzd-tool-core PRIVATE c_source.c file_pair.c intel_hex.c)
