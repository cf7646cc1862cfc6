/* Where the assembly finds the fields of lib/panel/panel.h. fields.c checks each of them. */
#ifndef HZD_FIELDS_H
#define HZD_FIELDS_H

#define BOX_LEFT   0
#define BOX_TOP    2
#define BOX_RIGHT  4
#define BOX_BOTTOM 6

#define BLIT_BITS   8
#define BLIT_STRIDE 10
#define BLIT_SKIP   11
#define BLIT_INK    12
#define BLIT_PAPER  13

#define TRACE_X       0
#define TRACE_Y       2
#define TRACE_TURNS   4
#define TRACE_PIXELS  6
#define TRACE_HEADING 7
#define TRACE_COLOUR  8

#endif
