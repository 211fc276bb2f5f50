// Wu's line: the two pixels on either side of the true line share its light.
// Build it with: cc -std=c99 FILE.c -lm
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

const double GAMMA = 1;                       //: [sample]
//| const double GAMMA = $(gamma);

// A screen would show the brightness. This lists the pixels that have any.
void plot(int x, int y, double brightness) {
    if (brightness > 0)
        printf("%d %d\n", x, y);
}

void shade(int x, int y, double coverage) {
    plot(x, y, pow(coverage, 1 / GAMMA));
}
//: [!order=given] {

//| void swap(int *a, int *b) {
//|     int kept = *a;
//|     *a = *b;
//|     *b = kept;
//| }
//: }

//: show
void wu_line(int x0, int y0, int xe, int ye) {
//: [!order=given] {
//|     if (xe < x0) {                        //: [order=left-to-right] first
//|     int tall = abs(ye - y0) > abs(xe - x0);  //: [order=increasing] first
//|     if (tall ? ye < y0 : xe < x0) {       //: [order=increasing] first
//|         swap(&x0, &xe);                   //: first swapped
//|         swap(&y0, &ye);                   //: first swapped
//|     }
//: }
    int dx = xe - x0, dy = ye - y0;           //: first -> dx=run dy=rise
    int steep = abs(dy) > abs(dx);            //: first
    int n = abs(steep ? dy : dx);             //: first -> n=steps
    double parts = n ? n : 1;                 //: first
    for (int k = 0; k <= n; k++) {            //: always
        double x = x0 + k * dx / parts;       //: always -> x
        double y = y0 + k * dy / parts;       //: always -> y
        int ix = (int) floor(x);              //: always -> ix=low_x
        int iy = (int) floor(y);              //: always -> iy=low_y
        double f = steep ? x - ix : y - iy;   //: always -> f=fraction
        double c = 1 - f;                     //: always -> c=rest
        if (n > 0 && (k == 0 || k == n))      //: [ends=half] always
            c /= 2;                           //: [ends=half] at_end -> c=low_coverage
        shade(ix, iy, c);                     //: always
        if (steep)                            //: always
            shade(ix + 1, iy, f);             //: steep
        else                                  //: !steep
            shade(ix, iy + 1, f);             //: !steep
    }
}
//: hide

int main(void) {
    wu_line(1, 1, 11, 5);                     //: [sample]
//|     wu_line($(from), $(to));
    return 0;
}
