// Span fill: flood a whole run at a time, and keep one seed for each run
// beside it.
// Build it with: cc -std=c99 FILE.c
#include <stdio.h>

typedef struct { int x, y; } Pixel;

enum { WIDTH = 17, HEIGHT = 12, OFF_CANVAS = -1 };  //: [sample]
//| enum { WIDTH = $(canvas.width), HEIGHT = $(canvas.height), OFF_CANVAS = -1 };

// A pixel is pushed from the rows beside it, at most twice from each.
Pixel stack[4 * WIDTH * HEIGHT + 1];

// The colors, from the top row.
char canvas[HEIGHT][WIDTH + 1] = {
//: [sample] {
    "00000000000000000",
    "00001100000111100",
    "01110010001000100",
    "01000010001000100",
    "01000001010000010",
    "01000001010000010",
    "01000000100000010",
    "01000000000000010",
    "01000000000000100",
    "01000000000000100",
    "01111111111111000",
    "00000000000000000",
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
void span_fill(int x, int y, int fill) {
    int old = get_pixel(x, y), top = 0;       //: first
    if (old == fill)                          //: first
        return;                               //: idle
    stack[top++] = (Pixel) {x, y};            //: first !idle
    while (top > 0) {                         //: !idle
        top--;                                //: !idle
        x = stack[top].x;                     //: !idle
        y = stack[top].y;                     //: !idle
        if (get_pixel(x, y) != old)           //: !idle
            continue;                         //: drops
        int left = x, right = x;              //: !idle -> x=seed_x y
        while (get_pixel(left - 1, y) == old)  //: !idle
            left--;                           //: grows_left -> left
        while (get_pixel(right + 1, y) == old)  //: !idle
            right++;                          //: grows_right -> right
        for (x = left; x <= right; x++)       //: !idle
            set_pixel(x, y, fill);            //: !idle
        int rows[] = {y + 1, y - 1};          //: [sample]
//|         int rows[] = {$(rows)};           //: !idle
        for (int i = 0; i < 2; i++) {         //: !idle
            int row = rows[i], was_old = 0;   //: !idle
            for (x = left; x <= right; x++) {  //: [connect=4] !idle
//|             for (x = left - 1; x <= right + 1; x++) {  //: [connect=8] !idle
                int is_old = get_pixel(x, row) == old;  //: !idle
                if (is_old && !was_old)       //: !idle
                    stack[top++] = (Pixel) {x, row};  //: pushes
                was_old = is_old;             //: !idle
            }
        }
    }
}
//: hide

int main(void) {
    span_fill(5, 4, 2);                       //: [sample]
//|     span_fill($(seed), $(fill));
    return 0;
}
