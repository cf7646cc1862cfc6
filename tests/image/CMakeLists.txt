# Tests of hzd image.
