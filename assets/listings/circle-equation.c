// The circle from its equation: work out y in each column, and round it. Where
// the circle is steep, that leaves gaps.
// Build it with: cc -std=c99 FILE.c -lm
#include <math.h>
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
void circle_equation(int xc, int yc, int r) {
    int s = r * r;                            //: first -> s=square
    for (int x = 0; x <= r; x++) {            //: always
        double y = sqrt(s - x * x);           //: always -> x y
        plot4(xc, yc, x, (int) round(y));     //: always
    }
}
//: hide

int main(void) {
    circle_equation(0, 0, 10);                //: [sample]
//|     circle_equation($(center), $(radius));
    return 0;
}
