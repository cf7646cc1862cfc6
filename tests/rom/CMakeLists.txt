# Tests of hzd rom.
