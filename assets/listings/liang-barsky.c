// Liang-Barsky line clipping: each edge of the window narrows the range of u,
// the share of the way along the line.
// Build it with: cc -std=c99 FILE.c -lm
#include <math.h>
#include <stdio.h>

typedef struct { double x, y; } Point;

const double XMIN = 4, YMIN = 4;              //: [sample]
//| const double XMIN = $(window.xmin), YMIN = $(window.ymin);
const double XMAX = 15, YMAX = 9;             //: [sample]
//| const double XMAX = $(window.xmax), YMAX = $(window.ymax);
enum { LEFT, RIGHT, BOTTOM, TOP };
const int EDGES[] = {LEFT, RIGHT, BOTTOM, TOP};  //: [sample]
//| const int EDGES[] = {$(edges)};

// A double can just miss a number that is exact on paper.
double snap(double v) {
    return round(v * 1e9) / 1e9 + 0.0; // Adding 0 turns -0 into 0.
}

const double EPS = 1e-12;

void keep(double x, double y) {
    printf("%.12g %.12g\n", snap(x), snap(y));
}

//: show
int liang_barsky(Point *p0, Point *p1) {
    double x0 = p0->x, dx = p1->x - x0;       //: first -> dx
    double y0 = p0->y, dy = p1->y - y0;       //: first -> dy
    double ps[] = {-dx, dx, -dy, dy};         //: first
    double qs[] = {                           //: first
        x0 - XMIN, XMAX - x0, y0 - YMIN, YMAX - y0  //: first
    };
    double u1 = 0, u2 = 1;                    //: first
    for (int i = 0; i < 4; i++) {             //: always
        double p = ps[EDGES[i]];              //: tests -> p
        double q = qs[EDGES[i]];              //: tests -> q
        if (p < 0)                            //: tests
            u1 = fmax(u1, q / p);             //: enters -> u1
        else if (p > 0)                       //: tests !enters
            u2 = fmin(u2, q / p);             //: leaves -> u2
        else if (q < 0)                       //: tests !enters !leaves
            return 0;                         //: outside
        if (u1 > u2 + EPS)                    //: tests !outside -> u1 u2
            return 0;                         //: tests !outside last
    }
    p0->x = x0 + u1 * dx;                     //: !tests -> p0->x=x0
    p0->y = y0 + u1 * dy;                     //: !tests -> p0->y=y0
    p1->x = x0 + u2 * dx;                     //: !tests -> p1->x=x1
    p1->y = y0 + u2 * dy;                     //: !tests -> p1->y=y1
    return 1;                                 //: !tests
}
//: hide

int main(void) {
    Point p0 = {0, 1}, p1 = {20, 11};         //: [sample]
//|     Point p0 = {$(from)}, p1 = {$(to)};
    if (liang_barsky(&p0, &p1)) {
        keep(p0.x, p0.y);
        keep(p1.x, p1.y);
    }
    return 0;
}
