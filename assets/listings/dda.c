// The digital differential analyzer: walk along the line in equal steps, and
// round each point to a pixel.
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
//: [!increment-decimals] [arithmetic=exact] {
    // A double can just miss a half or a whole that is exact on paper.
    v = round(v * 1e6) / 1e6;
//: }
    return (int) floor(v + 0.5);              //: [round=half-up] [!arithmetic=f64]
//|     return (int) ceil(v - 0.5);           //: [round=half-down] [!arithmetic=f64]
//|     return (int) (v < floor(v) + 0.5 ? floor(v) : ceil(v));  //: [round=half-up] [arithmetic=f64]
//|     return (int) (v <= floor(v) + 0.5 ? floor(v) : ceil(v));  //: [round=half-down] [arithmetic=f64]
//|     return (int) round(v);                //: [round=half-away]
//|     return (int) rint(v); // Halves go to the even side.  //: [round=half-even]
//|     return (int) floor(v);                //: [round=floor]
//|     return (int) v;                       //: [round=truncate]
}
//: [increment-decimals] {

//| // a / b to a few decimals, with halves away from zero.
//| double by_hand(double a, double b) {
//|     const double scale = 1e$(increment-decimals);
//|     return round(a * scale / b) / scale;
//| }
//: }

//: show
void dda(int x0, int y0, int xe, int ye) {
//: [!order=given] {
//|     if (xe < x0) {                        //: [order=left-to-right] first
//|     int tall = abs(ye - y0) > abs(xe - x0);  //: [order=increasing] first
//|     if (tall ? ye < y0 : xe < x0) {       //: [order=increasing] first
//|         swap(&x0, &xe);                   //: first swapped
//|         swap(&y0, &ye);                   //: first swapped
//|     }
//: }
    int dx = xe - x0, dy = ye - y0;           //: first -> dx=run dy=rise
    int steps = abs(abs(dx) > abs(dy) ? dx : dy);  //: first -> steps
//: [!arithmetic=f32] {
    double n = steps ? steps : 1;             //: first
    double x_inc = dx / n;                    //: [!increment-decimals] first -> x_inc
//|     double x_inc = by_hand(dx, n);        //: [increment-decimals] first -> x_inc
    double y_inc = dy / n;                    //: [!increment-decimals] first -> y_inc
//|     double y_inc = by_hand(dy, n);        //: [increment-decimals] first -> y_inc
    double x = x0, y = y0;                    //: first -> x y
//: }
//: [arithmetic=f32] {
//|     float n = steps ? steps : 1;          //: first
//|     float x_inc = dx / n;                 //: [!increment-decimals] first -> x_inc
//|     float x_inc = by_hand(dx, n);         //: [increment-decimals] first -> x_inc
//|     float y_inc = dy / n;                 //: [!increment-decimals] first -> y_inc
//|     float y_inc = by_hand(dy, n);         //: [increment-decimals] first -> y_inc
//|     float x = x0, y = y0;                 //: first -> x y
//: }
    plot(x0, y0);                             //: first
    for (int k = 0; k < steps; k++) {         //: always
        x += x_inc;                           //: [!increment-decimals] !first -> x
//|         x += x_inc;                       //: [increment-decimals] [!arithmetic=exact] !first -> x
//|         x = by_hand(x + x_inc, 1);        //: [increment-decimals] [arithmetic=exact] !first -> x
        y += y_inc;                           //: [!increment-decimals] !first -> y
//|         y += y_inc;                       //: [increment-decimals] [!arithmetic=exact] !first -> y
//|         y = by_hand(y + y_inc, 1);        //: [increment-decimals] [arithmetic=exact] !first -> y
        plot(to_pixel(x), to_pixel(y));       //: !first
    }
}
//: hide

int main(void) {
    dda(2, 2, 12, 9);                         //: [sample]
//|     dda($(from), $(to));
    return 0;
}
