// Bresenham's circle: the sign of d says which of two pixels errs less. One
// octant is walked, and mirrored eight ways.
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
void bresenham_circle(int xc, int yc, int r) {
//: [octant=top] {
    int x = 0, y = r;                         //: first -> x y
    int d = 3 - 2 * r;                        //: first -> d=p
    while (x < y) {                           //: [stop=diagonal] always
//|     while (x <= y && y > 0) {             //: [stop=past] always
//|     while (x <= y) {                      //: [stop=before] always
        plot8(xc, yc, x, y);                  //: moves -> x y
//|         x++;                              //: [update=after] moves -> x=x'
        if (d < 0) {                          //: moves -> d=p
            d += 4 * x + 6;                   //: straight -> d=p'
        } else {                              //: diagonal
//|             y--;                          //: [update=after] diagonal -> y=y'
            d += 4 * (x - y) + 10;            //: diagonal -> d=p'
            y--;                              //: [update=before] diagonal -> y=y'
        }
        x++;                                  //: [update=before] moves -> x=x'
    }
//: }
//: [octant=right] {
//|     int x = r, y = 0;                     //: first -> x y
//|     int d = 3 - 2 * r;                    //: first -> d=p
//|     while (y < x) {                       //: [stop=diagonal] always
//|     while (y <= x && x > 0) {             //: [stop=past] always
//|     while (y <= x) {                      //: [stop=before] always
//|         plot8(xc, yc, x, y);              //: moves -> x y
//|         y++;                              //: [update=after] moves -> y=y'
//|         if (d < 0) {                      //: moves -> d=p
//|             d += 4 * y + 6;               //: straight -> d=p'
//|         } else {                          //: diagonal
//|             x--;                          //: [update=after] diagonal -> x=x'
//|             d += 4 * (y - x) + 10;        //: diagonal -> d=p'
//|             x--;                          //: [update=before] diagonal -> x=x'
//|         }
//|         y++;                              //: [update=before] moves -> y=y'
//|     }
//: }
    plot8(xc, yc, x, y);                      //: [!stop=before] last -> x y
}
//: hide

int main(void) {
    bresenham_circle(0, 0, 10);               //: [sample]
//|     bresenham_circle($(center), $(radius));
    return 0;
}
