// The midpoint circle: the sign of p says whether the midpoint between two
// pixels is inside. One octant is walked, and mirrored eight ways.
// Build it with: cc -std=c99 FILE.c
#include <stdio.h>

void plot(int x, int y) {
    printf("%d %d\n", x, y);
}

void plot8(int xc, int yc, int x, int y) {
    plot(xc + x, yc + y);
    plot(xc - x, yc + y);
    plot(xc + x, yc - y);
    plot(xc - x, yc - y);
    plot(xc + y, yc + x);
    plot(xc - y, yc + x);
    plot(xc + y, yc - x);
    plot(xc - y, yc - x);
}

//: show
void midpoint_circle(int xc, int yc, int r) {
//: [octant=top] {
    int x = 0, y = r;                         //: first -> x y
    int p = 1 - r;                            //: [start=1-r] first -> p
//|     double p = 5.0 / 4 - r;               //: [start=5/4-r] first -> p
    while (x < y) {                           //: [stop=diagonal] always
//|     while (x <= y && y > 0) {             //: [stop=past] always
//|     while (x <= y) {                      //: [stop=before] always
        plot8(xc, yc, x, y);                  //: moves -> x y
        x++;                                  //: [written=next] moves -> x=x'
        if (p < 0) {                          //: [tie=diagonal] moves -> p
//|         if (p <= 0) {                     //: [tie=straight] moves -> p
            p += 2 * x + 1;                   //: [written=next] straight -> p=p'
//|             p += 2 * x + 3;               //: [written=current] straight -> p=p'
        } else {                              //: diagonal
//|             p += 2 * (x - y) + 5;         //: [written=current] diagonal -> p=p'
            y--;                              //: diagonal -> y=y'
            p += 2 * x + 1 - 2 * y;           //: [written=next] diagonal -> p=p'
        }
//|         x++;                              //: [written=current] moves -> x=x'
    }
//: }
//: [octant=right] {
//|     int x = r, y = 0;                     //: first -> x y
//|     int p = 1 - r;                        //: [start=1-r] first -> p
//|     double p = 5.0 / 4 - r;               //: [start=5/4-r] first -> p
//|     while (y < x) {                       //: [stop=diagonal] always
//|     while (y <= x && x > 0) {             //: [stop=past] always
//|     while (y <= x) {                      //: [stop=before] always
//|         plot8(xc, yc, x, y);              //: moves -> x y
//|         y++;                              //: [written=next] moves -> y=y'
//|         if (p < 0) {                      //: [tie=diagonal] moves -> p
//|         if (p <= 0) {                     //: [tie=straight] moves -> p
//|             p += 2 * y + 1;               //: [written=next] straight -> p=p'
//|             p += 2 * y + 3;               //: [written=current] straight -> p=p'
//|         } else {                          //: diagonal
//|             p += 2 * (y - x) + 5;         //: [written=current] diagonal -> p=p'
//|             x--;                          //: diagonal -> x=x'
//|             p += 2 * y + 1 - 2 * x;       //: [written=next] diagonal -> p=p'
//|         }
//|         y++;                              //: [written=current] moves -> y=y'
//|     }
//: }
    plot8(xc, yc, x, y);                      //: [!stop=before] last -> x y
}
//: hide

int main(void) {
    midpoint_circle(0, 0, 10);                //: [sample]
//|     midpoint_circle($(center), $(radius));
    return 0;
}
