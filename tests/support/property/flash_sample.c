#include "property/flash_sample.h"

#ifdef __AVR__
__attribute__((section(".sample")))
#endif
const char flash_sample[FLASH_SAMPLE_BYTES] =
    "井口压力 12.5 MPa，温度：25℃（正常）。The quick brown fox\njumps over the lazy dog. "
    "一二三四，五六七八；九十！状态、模式：自动 "
    "0123456789\n天地玄黄，宇宙洪荒。日月盈昃，辰宿列张。"
    "Flow 3.75 m/s 寒来暑往，秋收冬藏。闰余成岁，律吕调阳。\n云腾致雨，露结为霜。{[(<+-*/=>)]} "
    "金生丽水，玉出昆冈。Valve #2 OPEN 剑号巨阙，珠称夜光。果珍李柰，菜重芥姜。海咸河淡。";
