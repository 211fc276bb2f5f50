// The run-slice line: one decision draws a whole run of q or q + 1 pixels.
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
void run_slice(int x0, int y0, int xe, int ye) {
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
    // Runs lie along (ux, uy).
    int ux = dx >= dy ? sx : 0;               //: first
    int uy = dx >= dy ? 0 : sy;               //: first
    int major = ux ? dx : dy;                 //: first
    int minor = ux ? dy : dx;                 //: first
    int q = minor ? major / minor : major;    //: first -> q
    int r = minor ? major % minor : 0;        //: first -> r
    int n = q / 2;                            //: first -> n=half
    int p = major - 2 * minor * n;            //: first -> p
    for (int k = 0; k < minor; k++) {         //: always
        if (p > 0) {                          //: [tie=diagonal] !last -> p
//|         if (p >= 0) {                     //: [tie=straight] !last -> p
            n++;                              //: long -> n=length
            p -= 2 * minor;                   //: long -> p=p_between
        }
        for (int i = 0; i < n; i++)           //: !last -> n=length
            plot(x + i * ux, y + i * uy);     //: !last
        x += (n - 1) * ux + sx;               //: !last -> x=x'
        y += (n - 1) * uy + sy;               //: !last -> y=y'
        n = q;                                //: !last -> n=q
        p += 2 * r;                           //: !last -> p=p'
    }
    n = abs(xe - x) + abs(ye - y) + 1;        //: last -> n=length
    for (int i = 0; i < n; i++)               //: last
        plot(x + i * ux, y + i * uy);         //: last
}
//: hide

int main(void) {
    run_slice(0, 1, 17, 6);                   //: [sample]
//|     run_slice($(from), $(to));
    return 0;
}
