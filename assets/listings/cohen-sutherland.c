// Cohen-Sutherland line clipping: cut the line at one edge after another,
// until the outcodes of its ends accept or reject it.
// Build it with: cc -std=c99 FILE.c -lm
#include <math.h>
#include <stdio.h>

typedef struct { double x, y; } Point;

const double XMIN = 4, YMIN = 4;              //: [sample]
//| const double XMIN = $(window.xmin), YMIN = $(window.ymin);
const double XMAX = 13, YMAX = 8;             //: [sample]
//| const double XMAX = $(window.xmax), YMAX = $(window.ymax);
enum { LEFT = 1, RIGHT = 2, BOTTOM = 4, TOP = 8 };
const int EDGES[] = {LEFT, RIGHT, BOTTOM, TOP};  //: [sample]
//| const int EDGES[] = {$(edges)};

// A double can just miss a number that is exact on paper.
double snap(double v) {
    return round(v * 1e9) / 1e9 + 0.0; // Adding 0 turns -0 into 0.
}

void keep(double x, double y) {
    printf("%.12g %.12g\n", snap(x), snap(y));
}

//: show
int outcode(Point p) {
    int code = p.x < XMIN ? LEFT : 0;         //: always
    code |= p.x > XMAX ? RIGHT : 0;           //: always
    code |= p.y < YMIN ? BOTTOM : 0;          //: always
    code |= p.y > YMAX ? TOP : 0;             //: always
    return code;                              //: always
}

int cohen_sutherland(Point *p0, Point *p1) {
    Point a = *p0;                            //: first
    double dx = p1->x - a.x;                  //: first -> dx
    double dy = p1->y - a.y;                  //: first -> dy
    for (;;) {
        int code0 = outcode(*p0);             //: always -> code0
        int code1 = outcode(*p1);             //: always -> code1
        if ((code0 | code1) == 0)             //: always
            return 1;                         //: action=accept
        if ((code0 & code1) != 0)             //: !action=accept
            return 0;                         //: action=reject
        int code = code0 ? code0 : code1;     //: !last -> code
        const int *edge = EDGES;              //: !last
        while (!(code & *edge))               //: !last
            edge++;                           //: passes_edges
        double x, y;
        if (*edge == LEFT || *edge == RIGHT) {  //: !last
            x = *edge == LEFT ? XMIN : XMAX;  //: upright -> x
            y = snap(a.y + (x - a.x) * dy / dx);  //: upright -> y
        } else {                              //: !last !upright
            y = *edge == BOTTOM ? YMIN : YMAX;  //: !last !upright -> y
            x = snap(a.x + (y - a.y) * dx / dy);  //: !last !upright -> x
        }
        if (code0 != 0)                       //: !last
            *p0 = (Point) {x, y};             //: cuts_start
        else                                  //: !last !cuts_start
            *p1 = (Point) {x, y};             //: !last !cuts_start
    }
}
//: hide

int main(void) {
    Point p0 = {1, 1}, p1 = {17, 9};          //: [sample]
//|     Point p0 = {$(from)}, p1 = {$(to)};
    if (cohen_sutherland(&p0, &p1)) {
        keep(p0.x, p0.y);
        keep(p1.x, p1.y);
    }
    return 0;
}
