# hzd image
