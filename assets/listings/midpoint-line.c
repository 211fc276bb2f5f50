// The midpoint line: f(x, y) = ax + by + c is zero on the line, and its sign
// at the midpoint of two pixels says which is nearer.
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
void midpoint_line(int x0, int y0, int xe, int ye) {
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
    // The straight move is (ux, uy).
    int ux = dx >= dy ? sx : 0;               //: first
    int uy = dx >= dy ? 0 : sy;               //: first
    int a = (ux ? -sx : sx) * dy;             //: [positive=above] first -> a
    int b = (ux ? sy : -sy) * dx;             //: [positive=above] first -> b
//|     int a = (ux ? sx : -sx) * dy;         //: [positive=below] first -> a
//|     int b = (ux ? -sy : sy) * dx;         //: [positive=below] first -> b
//|     int c = -a * x0 - b * y0;             //: [form=evaluate] first -> c
//: [!form=evaluate] {
    int straight = a * ux + b * uy;           //: first -> straight=by_straight
    int diagonal = a * sx + b * sy;           //: first -> diagonal=by_diagonal
    int p = straight + diagonal;              //: [form=integer] first -> p
//|     double p = (straight + diagonal) / 2.0;  //: [form=incremental] first -> p
//: }
    while (x != xe || y != ye) {              //: always
        plot(x, y);                           //: !last -> x y
//: [form=evaluate] {
//|         double mx = x + (ux + sx) / 2.0;  //: !last -> mx
//|         double my = y + (uy + sy) / 2.0;  //: !last -> my
//|         double p = a * mx + b * my + c;   //: !last -> p
//: }
        if (p < 0) {                          //: [positive=above] [tie=straight] !last -> p
//|         if (p <= 0) {                     //: [positive=above] [tie=diagonal] !last -> p
//|         if (p > 0) {                      //: [positive=below] [tie=straight] !last -> p
//|         if (p >= 0) {                     //: [positive=below] [tie=diagonal] !last -> p
            x += sx;                          //: diagonal -> x=x_next
            y += sy;                          //: diagonal -> y=y_next
            p += 2 * diagonal;                //: [form=integer] diagonal -> p=p'
//|             p += diagonal;                //: [form=incremental] diagonal -> p=p'
        } else {                              //: straight
            x += ux;                          //: straight -> x=x_next
            y += uy;                          //: straight -> y=y_next
            p += 2 * straight;                //: [form=integer] straight -> p=p'
//|             p += straight;                //: [form=incremental] straight -> p=p'
        }
    }
    plot(x, y);                               //: last -> x y
}
//: hide

int main(void) {
    midpoint_line(1, 2, 11, 8);               //: [sample]
//|     midpoint_line($(from), $(to));
    return 0;
}
