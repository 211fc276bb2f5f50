// The line from its equation: work out y = mx + b in each column, and round
// it.
// Build it with: cc -std=c99 FILE.c -lm
#include <math.h>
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

int to_pixel(double v) {
    // A double can just miss a half or a whole that is exact on paper.
    v = round(v * 1e6) / 1e6;
    return (int) floor(v + 0.5);              //: [round=half-up]
//|     return (int) ceil(v - 0.5);           //: [round=half-down]
//|     return (int) round(v);                //: [round=half-away]
//|     return (int) rint(v); // Halves go to the even side.  //: [round=half-even]
//|     return (int) floor(v);                //: [round=floor]
//|     return (int) v;                       //: [round=truncate]
}

//: show
void line_equation(int x0, int y0, int xe, int ye) {
//: [!order=given] {
//|     if (xe < x0) {                        //: [order=left-to-right] first
//|     int tall = abs(ye - y0) > abs(xe - x0);  //: [order=increasing] first
//|     if (tall ? ye < y0 : xe < x0) {       //: [order=increasing] first
//|         swap(&x0, &xe);                   //: first swapped
//|         swap(&y0, &ye);                   //: first swapped
//|     }
//: }
    int dx = xe - x0, dy = ye - y0;           //: first -> dx=run dy=rise
    if (abs(dx) >= abs(dy)) {                 //: [along=major] first
//|     if (dx != 0 || dy == 0) {             //: [along=x] first
        double m = dx ? (double) dy / dx : 0;  //: first !by_rows -> m
        double b = y0 - m * x0;               //: first !by_rows -> b
        int sx = dx >= 0 ? 1 : -1;            //: first !by_rows -> sx
        for (int x = x0; x != xe + sx; x += sx) {  //: !by_rows
            double y = m * x + b;             //: !by_rows -> x y
            plot(x, to_pixel(y));             //: !by_rows
        }
    } else { // x and y trade places.         //: first by_rows
        double m = (double) dx / dy;          //: first by_rows -> m
        double b = x0 - m * y0;               //: first by_rows -> b
        int sy = dy >= 0 ? 1 : -1;            //: first by_rows -> sy
        for (int y = y0; y != ye + sy; y += sy) {  //: by_rows
            double x = m * y + b;             //: by_rows -> x y
            plot(to_pixel(x), y);             //: by_rows
        }
    }
}
//: hide

int main(void) {
    line_equation(1, 2, 11, 8);               //: [sample]
//|     line_equation($(from), $(to));
    return 0;
}
