// Boundary fill: spread from a seed over any color, up to the color of the
// edge.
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
    "0011000000100",
    "0010110011100",
    "0010001100100",
    "0100000000100",
    "0100000000010",
    "0100000000010",
    "0111000001110",
    "0000111110000",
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
void boundary_fill(int x, int y,
        int fill, int edge) {
    int c = get_pixel(x, y);                  //: always -> x y c=color
    if (c != OFF_CANVAS && c != edge && c != fill) {  //: always
        set_pixel(x, y, fill);                //: action=fill
        for (int i = 0; i < WAYS; i++) {      //: !idle
            int nx = x + NEIGHBORS[i][0];     //: !last
            int ny = y + NEIGHBORS[i][1];     //: !last
            boundary_fill(nx, ny, fill, edge);  //: !last
        }
    }
}
//: }
//: [!worklist=recursive] {
//| void boundary_fill(int x, int y,
//|         int fill, int edge) {
//: [worklist=stack] {
//|     int top = 0;                          //: first
//|     stack[top++] = (Pixel) {x, y};        //: first
//|     while (top > 0) {                     //: always
//|         Pixel q = stack[--top];           //: always -> q=pixel
//: }
//: [worklist=queue] {
//|     int head = 0, tail = 0;               //: first
//|     queue[tail++] = (Pixel) {x, y};       //: first
//|     while (head < tail) {                 //: always
//|         Pixel q = queue[head++];          //: always -> q=pixel
//: }
//|         int c = get_pixel(q.x, q.y);      //: always -> c=color
//|         if (c != OFF_CANVAS && c != edge && c != fill) {  //: always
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
    boundary_fill(6, 3, 2, 1);                //: [sample]
//|     boundary_fill($(seed), $(fill), $(boundary));
    return 0;
}
