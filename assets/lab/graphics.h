/* Stands in for Borland's graphics.h, WinBGIm and libgraph. */
#ifndef PIXELSTEP_GRAPHICS
#define PIXELSTEP_GRAPHICS
#include "borland.h"

enum { BLACK, BLUE, GREEN, CYAN, RED, MAGENTA, BROWN, LIGHTGRAY, DARKGRAY, LIGHTBLUE, LIGHTGREEN,
       LIGHTCYAN, LIGHTRED, LIGHTMAGENTA, YELLOW, WHITE };
enum { DETECT, CGA, MCGA, EGA, VGA = 9, X11 = 11, VGALO = 0, VGAMED, VGAHI, VGAMAX, grOk = 0 };
enum { SOLID_LINE, DOTTED_LINE, CENTER_LINE, DASHED_LINE, USERBIT_LINE, NORM_WIDTH = 1, THICK_WIDTH = 3 };
enum { EMPTY_FILL, SOLID_FILL, LINE_FILL, HATCH_FILL = 7, HORIZ_DIR = 0, VERT_DIR };
enum { DEFAULT_FONT, TRIPLEX_FONT, SMALL_FONT, SANS_SERIF_FONT, GOTHIC_FONT, BOLD_FONT = 10 };
enum { LEFT_TEXT, CENTER_TEXT, RIGHT_TEXT, BOTTOM_TEXT = 0, TOP_TEXT = 2 };
#define COLOR(red, green, blue) 1

static void putpixel(int x, int y, int color) { pixelstep_mark('p', x, y); }
static void lineto(int x, int y) { pixelstep_mark('v', x, y); }
static void moveto(int x, int y) { lineto(x, y); }
static void line(int x1, int y1, int x2, int y2) { moveto(x1, y1); lineto(x2, y2); }
static void bar(int left, int top, int right, int bottom)
{
    pixelstep_mark('b', (left + right) / 2.0, (top + bottom) / 2.0);
}
static void rectangle(int left, int top, int right, int bottom) { bar(left, top, right, bottom); }
static void circle(int x, int y, int radius) { pixelstep_mark('b', x, y); }
static void fillellipse(int x, int y, int rx, int ry) { circle(x, y, rx); }
static char *grapherrormsg(int code) { return (char *)"No error"; }

PIXELSTEP_GIVES(getmaxx, 639) PIXELSTEP_GIVES(getmaxy, 479)
PIXELSTEP_GIVES(getwindowwidth, 640) PIXELSTEP_GIVES(getwindowheight, 480)
PIXELSTEP_GIVES(getmaxwidth, 640) PIXELSTEP_GIVES(getmaxheight, 480)
PIXELSTEP_GIVES(getcolor, WHITE) PIXELSTEP_GIVES(getmaxcolor, WHITE)
PIXELSTEP_NOTHING(initgraph) PIXELSTEP_NOTHING(initwindow) PIXELSTEP_NOTHING(detectgraph)
PIXELSTEP_NOTHING(closegraph) PIXELSTEP_NOTHING(graphresult) PIXELSTEP_NOTHING(cleardevice)
PIXELSTEP_NOTHING(restorecrtmode) PIXELSTEP_NOTHING(setgraphmode) PIXELSTEP_NOTHING(setviewport)
PIXELSTEP_NOTHING(clearviewport) PIXELSTEP_NOTHING(setcolor) PIXELSTEP_NOTHING(setbkcolor)
PIXELSTEP_NOTHING(getbkcolor) PIXELSTEP_NOTHING(getpixel) PIXELSTEP_NOTHING(setlinestyle)
PIXELSTEP_NOTHING(setfillstyle) PIXELSTEP_NOTHING(floodfill) PIXELSTEP_NOTHING(settextstyle)
PIXELSTEP_NOTHING(settextjustify) PIXELSTEP_NOTHING(outtext) PIXELSTEP_NOTHING(outtextxy)
PIXELSTEP_NOTHING(textwidth) PIXELSTEP_NOTHING(textheight) PIXELSTEP_NOTHING(ellipse)
PIXELSTEP_NOTHING(arc) PIXELSTEP_NOTHING(drawpoly) PIXELSTEP_NOTHING(fillpoly)
PIXELSTEP_NOTHING(swapbuffers) PIXELSTEP_NOTHING(setactivepage) PIXELSTEP_NOTHING(setvisualpage)

#endif
