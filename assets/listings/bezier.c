// A Bezier curve: de Casteljau's construction finds points on it, and lines
// join them.
// Build it with: cc -std=c99 FILE.c -lm
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { double x, y; } Point;

void plot(int x, int y) {
    printf("%d %d\n", x, y);
}

int to_pixel(double v) {
    // A double can just miss a half or a whole that is exact on paper.
    v = round(v * 1e9) / 1e9;
    return (int) floor(v + 0.5);
}

// Bresenham's, without the first pixel, which is drawn already.
void line(int x, int y, int xe, int ye) {
    int dx = abs(xe - x), dy = abs(ye - y);
    int sx = xe >= x ? 1 : -1, sy = ye >= y ? 1 : -1;
    int err = dx - dy;
    while (x != xe || y != ye) {
        int e2 = 2 * err;
        if (e2 >= -dy) {
            err -= dy;
            x += sx;
        }
        if (e2 <= dx) {
            err += dx;
            y += sy;
        }
        plot(x, y);
    }
}

//: show
void bezier(const Point *p, int n, int segments) {
    int last_x = 0, last_y = 0;               //: first
    for (int k = 0; k <= segments; k++) {     //: always
        double t = (double) k / segments;     //: always -> k t
        double x[n], y[n];
        for (int i = 0; i < n; i++) {         //: always
            x[i] = p[i].x;                    //: always
            y[i] = p[i].y;                    //: always
        }
        for (int j = 1; j < n; j++)           //: always
            for (int i = 0; i < n - j; i++) {  //: always
                x[i] += t * (x[i + 1] - x[i]);  //: always
                y[i] += t * (y[i + 1] - y[i]);  //: always
            }
        int px = to_pixel(x[0]);              //: always -> x[0]=x px=plot_x
        int py = to_pixel(y[0]);              //: always -> y[0]=y py=plot_y
        if (k == 0)                           //: always
            plot(px, py);                     //: first
        else                                  //: !first
            line(last_x, last_y, px, py);     //: !first
        last_x = px;                          //: always
        last_y = py;                          //: always
    }
}
//: hide

int main(void) {
    const Point points[] = {
        {1, 1}, {5, 15}, {19, 17}, {25, 3},   //: [sample]
//|         $(points)
    };
    int n = sizeof points / sizeof points[0];
    bezier(points, n, 16);                    //: [sample]
//|     bezier(points, n, $(segments));
    return 0;
}
