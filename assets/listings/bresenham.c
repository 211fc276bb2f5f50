// Bresenham's line: the sign of p says which of two pixels is nearer.
// Build it with: cc -std=c99 FILE.c
#include <stdio.h>
#include <stdlib.h>

void plot(int x, int y) {
    printf("%d %d\n", x, y);
}
//: [!order=given] {

//| void swap(int *a, int *b) {
//|     int kept = *a;
//|     *a = *b;
//|     *b = kept;
//| }
//: }

//: show
void bresenham(int x0, int y0, int xe, int ye) {
//: [!order=given] {
//|     if (xe < x0) {                        //: [order=left-to-right] first
//|     int tall = abs(ye - y0) > abs(xe - x0);  //: [order=increasing] first
//|     if (tall ? ye < y0 : xe < x0) {       //: [order=increasing] first
//|         swap(&x0, &xe);                   //: first swapped
//|         swap(&y0, &ye);                   //: first swapped
//|     }
//: }
    int dx = abs(xe - x0);                    //: first -> dx
    int dy = abs(ye - y0);                    //: first -> dy
    int sx = xe >= x0 ? 1 : -1;               //: first -> sx
    int sy = ye >= y0 ? 1 : -1;               //: first -> sy
    int x = x0, y = y0;                       //: first -> x y
    if (dx >= dy) {                           //: first
        int p = 2 * dy - dx;                  //: first !steep -> p
        while (x != xe) {                     //: !steep
            plot(x, y);                       //: !steep !last -> x y
            x += sx;                          //: !steep !last -> x=x_next
            if (p < 0) {                      //: [tie=diagonal] !steep !last -> p
//|             if (p <= 0) {                 //: [tie=straight] !steep !last -> p
                p += 2 * dy;                  //: !steep straight -> p=p'
            } else {                          //: !steep diagonal
                y += sy;                      //: !steep diagonal -> y=y_next
                p += 2 * dy - 2 * dx;         //: !steep diagonal -> p=p'
            }
        }
    } else {                                  //: first steep
        int p = 2 * dx - dy;                  //: first steep -> p
        while (y != ye) {                     //: steep
            plot(x, y);                       //: steep !last -> x y
            y += sy;                          //: steep !last -> y=y_next
            if (p < 0) {                      //: [tie=diagonal] steep !last -> p
//|             if (p <= 0) {                 //: [tie=straight] steep !last -> p
                p += 2 * dx;                  //: steep straight -> p=p'
            } else {                          //: steep diagonal
                x += sx;                      //: steep diagonal -> x=x_next
                p += 2 * dx - 2 * dy;         //: steep diagonal -> p=p'
            }
        }
    }
    plot(x, y);                               //: last -> x y
}
//: hide

int main(void) {
    bresenham(20, 10, 30, 18);                //: [sample]
//|     bresenham($(from), $(to));
    return 0;
}
