// Flood fill: spread from a seed over every connected pixel of the seed's
// color.
// Build it with: cc -std=c99 FILE.c
#include <stdio.h>

typedef struct { int x, y; } Pixel;

enum { WIDTH = 13, HEIGHT = 10, OFF_CANVAS = -1 };  //: [sample]
//| enum { WIDTH = $(canvas.width), HEIGHT = $(canvas.height), OFF_CANVAS = -1 };
enum { WAYS = 4 };                            //: [sample]
//| enum { WAYS = $(connect) };
const int NEIGHBORS[WAYS][2] = {
    {1, 0}, {0, 1}, {-1, 0}, {0, -1},         //: [sample]
//|     $(neighbors)
};
//: [!worklist=recursive] {

//| // Each pixel is filled at most once, and then adds its neighbors.
//| Pixel stack[WIDTH * HEIGHT * WAYS + 1];   //: [worklist=stack]
//| Pixel queue[WIDTH * HEIGHT * WAYS + 1];   //: [worklist=queue]
//: }
//: [worklist=recursive] {

// The calls nest as deep as the region is large, so one of more than about
// 10,000 pixels may overflow the call stack. A stack of one's own does not.
//: }

// The colors, from the top row.
char canvas[HEIGHT][WIDTH + 1] = {
//: [sample] {
    "0000000000000",
    "0001111110000",
    "0010000001000",
    "0010000001000",
    "0100000000100",
    "0100000000010",
    "0100000000100",
    "0100000000100",
    "0111111111000",
    "0000000000000",
//: }
//|     $(canvas)
};

int get_pixel(int x, int y) {
    if (x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT)
        return OFF_CANVAS;
    return canvas[HEIGHT - 1 - y][x] - '0';
}

void set_pixel(int x, int y, int color) {
    canvas[HEIGHT - 1 - y][x] = (char) ('0' + color);
    printf("%d %d\n", x, y);
}

//: show
//: [worklist=recursive] {
void visit(int x, int y, int old, int fill) {
    int c = get_pixel(x, y);                  //: !idle -> x y c=color
    if (c == old) {                           //: !idle
        set_pixel(x, y, fill);                //: action=fill
        for (int i = 0; i < WAYS; i++) {      //: !idle
            int nx = x + NEIGHBORS[i][0];     //: !last
            int ny = y + NEIGHBORS[i][1];     //: !last
            visit(nx, ny, old, fill);         //: !last
        }
    }
}

void flood_fill(int x, int y, int fill) {
    int old = get_pixel(x, y);                //: first -> old=color
    if (old == fill)                          //: first -> fill
        return;                               //: idle
    visit(x, y, old, fill);                   //: first !idle
}
//: }
//: [!worklist=recursive] {
//| void flood_fill(int x, int y, int fill) {
//|     int old = get_pixel(x, y);            //: first -> old=color
//|     if (old == fill)                      //: first -> fill
//|         return;                           //: idle
//: [worklist=stack] {
//|     int top = 0;                          //: first !idle
//|     stack[top++] = (Pixel) {x, y};        //: first !idle
//|     while (top > 0) {                     //: !idle
//|         Pixel q = stack[--top];           //: !idle -> q=pixel
//: }
//: [worklist=queue] {
//|     int head = 0, tail = 0;               //: first !idle
//|     queue[tail++] = (Pixel) {x, y};       //: first !idle
//|     while (head < tail) {                 //: !idle
//|         Pixel q = queue[head++];          //: !idle -> q=pixel
//: }
//|         int c = get_pixel(q.x, q.y);      //: !idle -> c=color
//|         if (c == old) {                   //: !idle
//|             set_pixel(q.x, q.y, fill);    //: action=fill
//|             for (int i = 0; i < WAYS; i++) {  //: action=fill
//|                 int nx = q.x + NEIGHBORS[i][0];  //: action=fill
//|                 int ny = q.y + NEIGHBORS[i][1];  //: action=fill
//|                 stack[top++] = (Pixel) {nx, ny};  //: [worklist=stack] action=fill
//|                 queue[tail++] = (Pixel) {nx, ny};  //: [worklist=queue] action=fill
//|             }
//|         }
//|     }
//| }
//: }
//: hide

int main(void) {
    flood_fill(5, 4, 2);                      //: [sample]
//|     flood_fill($(seed), $(fill));
    return 0;
}
