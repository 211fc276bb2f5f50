// The midpoint ellipse: the sign of p says whether the midpoint between two
// pixels is inside. One quadrant is walked, and mirrored four ways.
// Build it with: cc -std=c99 FILE.c
#include <stdio.h>

void plot(int x, int y) {
    printf("%d %d\n", x, y);
}

void plot4(int xc, int yc, int x, int y) {
    plot(xc + x, yc + y);
    plot(xc - x, yc + y);
    plot(xc + x, yc - y);
    plot(xc - x, yc - y);
}

//: show
void ellipse(int xc, int yc, int rx, int ry) {
    long long rx2 = rx * rx;                  //: first -> rx2
    long long ry2 = ry * ry;                  //: first -> ry2
    int x = 0, y = ry;                        //: first -> x y
    // Region 1, where the curve is flat.
    double p = ry2 - rx2 * ry + rx2 / 4.0;    //: first -> p=p_start
    while (ry2 * x < rx2 * y) {               //: [switch=pixel] tests_slope
//|     while (ry2 * (x + 1) < rx2 * (y - 0.5)) {  //: [switch=midpoint] tests_slope
        plot4(xc, yc, x, y);                  //: region=1 -> x y
        x++;                                  //: region=1 -> x=x'
        if (p < 0) {                          //: region=1 -> p
            p += ry2 * (2 * x + 1);           //: region=1 straight -> p=p_next
        } else {                              //: region=1 diagonal
            y--;                              //: region=1 diagonal -> y=y'
            p += ry2 * (2 * x + 1) - 2 * rx2 * y;  //: region=1 diagonal -> p=p_next
        }
    }
    // Region 2, from f(x + 1/2, y - 1).
    long long f = rx2 * ((y - 1) * (y - 1) - ry2);  //: turns
    p = f + ry2 * x * (x + 1) + ry2 / 4.0;    //: turns -> p
    while (y > 0) {                           //: region=2
        plot4(xc, yc, x, y);                  //: descends -> x y
        y--;                                  //: descends -> y=y'
        if (p > 0) {                          //: descends -> p
            p += rx2 * (1 - 2 * y);           //: descends straight -> p=p'
        } else {                              //: descends diagonal
            x++;                              //: descends diagonal -> x=x'
            p += rx2 * (1 - 2 * y) + 2 * ry2 * x;  //: descends diagonal -> p=p'
        }
    }
    plot4(xc, yc, x, y);                      //: region=2 y=0 -> x y
//: [tips=complete] {
    while (x < rx) { // The tips of a flat one.  //: !region=1 y=0
        x++;                                  //: region=tip -> x
        plot4(xc, yc, x, 0);                  //: region=tip
    }
//: }
}
//: hide

int main(void) {
    ellipse(0, 0, 8, 6);                      //: [sample]
//|     ellipse($(center), $(rx), $(ry));
    return 0;
}
