// Bresenham's line in its error form: one loop for all eight octants.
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
    int err = dx - dy;                        //: first -> err
    while (x != xe || y != ye) {              //: always
        plot(x, y);                           //: !last -> x y
        int e2 = 2 * err;                     //: !last -> e2
        if (e2 >= -dy) {                      //: [tie=diagonal] !last -> e2 dy
//|         if (e2 > -dy) {                   //: [tie=straight] !last -> e2 dy
            err -= dy;                        //: moves_x -> err=err_between
            x += sx;                          //: moves_x -> x=x_next
        }
        if (e2 <= dx) {                       //: [tie=diagonal] !last -> e2 dx
//|         if (e2 < dx) {                    //: [tie=straight] !last -> e2 dx
            err += dx;                        //: moves_y -> err=err'
            y += sy;                          //: moves_y -> y=y_next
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
