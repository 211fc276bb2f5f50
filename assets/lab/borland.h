/* Stands in for conio.h, dos.h, windows.h and their like. Nothing here waits. */
#ifndef PIXELSTEP_BORLAND
#define PIXELSTEP_BORLAND

#define far
#define huge
#define cprintf printf
#define cscanf pixelstep_scanf
#define TRUE 1
#define FALSE 0
#define RGB(red, green, blue) 1
typedef void *HWND, *HDC;
typedef unsigned long COLORREF, DWORD;

PIXELSTEP_GIVES(getch, 27) PIXELSTEP_GIVES(getche, 27) PIXELSTEP_GIVES(_getch, 27)
PIXELSTEP_NOTHING(clrscr) PIXELSTEP_NOTHING(gotoxy) PIXELSTEP_NOTHING(textcolor)
PIXELSTEP_NOTHING(textbackground) PIXELSTEP_NOTHING(delay) PIXELSTEP_NOTHING(Sleep)
PIXELSTEP_NOTHING(sound) PIXELSTEP_NOTHING(nosound) PIXELSTEP_NOTHING(randomize)
PIXELSTEP_NOTHING(ReleaseDC)

/* A loop that draws until a key is pressed gets one turn. */
static int kbhit(void) { static int asked; return asked++ > 0; }
static HWND GetConsoleWindow(void) { return 0; }
static HDC GetDC(HWND window) { return window; }
static void SetPixel(HDC surface, int x, int y, COLORREF color) { pixelstep_mark('p', x, y); }

#endif
