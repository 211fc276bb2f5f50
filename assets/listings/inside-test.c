// The inside test: count the edges that a ray to the right of the point
// crosses. The point is plotted if it is inside and is the center of a pixel.
// Build it with: cc -std=c99 FILE.c
#include <stdio.h>

typedef struct { int x, y; } Pixel;
typedef struct { double x, y; } Point;

// A double can just miss a tie that is exact on paper.
const double EPS = 1e-10;

void plot(int x, int y) {
    printf("%d %d\n", x, y);
}

//: show
int is_inside(const Pixel *v, int n, Point p) {
    int count = 0;                            //: [rule=even-odd] first
//|     int winding = 0;                      //: [rule=nonzero] first
    for (int i = 0; i < n; i++) {             //: always
        int j = (i + 1) % n;                  //: always
        int x0 = v[i].x, y0 = v[i].y;         //: always -> x0 y0
        int x1 = v[j].x, y1 = v[j].y;         //: always -> x1 y1
        if ((y0 <= p.y) != (y1 <= p.y)) {     //: always -> p.y=py
            double t = (p.y - y0) / (y1 - y0);  //: level -> t
            double x = x0 + t * (x1 - x0);    //: level -> x
            if (x > p.x + EPS)                //: level -> p.x=px
                count++;                      //: [rule=even-odd] crossed -> count
//|                 winding += y1 > y0 ? 1 : -1;  //: [rule=nonzero] crossed -> winding
        }
    }
    return count % 2 == 1;                    //: [rule=even-odd] last -> count
//|     return winding != 0;                  //: [rule=nonzero] last -> winding
}
//: hide

int main(void) {
    const Pixel polygon[] = {
        {2, 1}, {10, 1}, {14, 5}, {12, 11},   //: [sample]
        {8, 4}, {4, 10}, {1, 5},              //: [sample]
//|         $(polygon)
    };
    int n = sizeof polygon / sizeof polygon[0];
    Point p = {4, 7};                         //: [sample]
//|     Point p = {$(at)};
    int inside = is_inside(polygon, n, p);
    fputs(inside ? "inside\n" : "outside\n", stderr);
    if (inside && p.x == (int) p.x && p.y == (int) p.y)
        plot((int) p.x, (int) p.y);
    return 0;
}
