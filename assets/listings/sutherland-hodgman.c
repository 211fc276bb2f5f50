// Sutherland-Hodgman polygon clipping: one pass around the polygon for each
// edge of the window.
// Build it with: cc -std=c99 FILE.c -lm
#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct { double x, y; } Point;

const double XMIN = 3, YMIN = 3;              //: [sample]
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

void keep(double x, double y) {
    printf("%.12g %.12g\n", snap(x), snap(y));
}

// A pass adds at most half as many vertices again, and there are four.
enum { ROOM = 6 * 4 };                        //: [sample]
//| enum { ROOM = 6 * $(polygon.size) };
Point output[ROOM];

// How far a point is inside an edge.
double margin(Point p, int edge) {
    double margins[] = {p.x - XMIN, XMAX - p.x, p.y - YMIN, YMAX - p.y};
    return margins[edge];
}

int inside(Point p, int edge) {
    return snap(margin(p, edge)) >= 0;
}

Point crossing(Point s, Point p, int edge) {
    double t = margin(s, edge) / (margin(s, edge) - margin(p, edge));
    return (Point) {s.x + t * (p.x - s.x), s.y + t * (p.y - s.y)};
}

//: show
int sutherland_hodgman(Point *v, int n) {
    for (int pass = 0; pass < 4; pass++) {    //: turns
        int edge = EDGES[pass], m = 0;        //: opens
        for (int i = 0; i < n; i++) {         //: always
            Point s = v[(i + n - 1) % n];     //: always -> s=from
            Point p = v[i];                   //: always -> p=to
            if (inside(s, edge) != inside(p, edge)) {  //: always
                Point c = crossing(s, p, edge);  //: crosses -> c=crossing
                output[m++] = c;              //: crosses
            }
            if (inside(p, edge))              //: always
                output[m++] = p;              //: keeps
        }
        memcpy(v, output, m * sizeof(Point));  //: closes
        n = m;                                //: closes
    }
    return n;                                 //: last
}
//: hide

int main(void) {
    static Point polygon[ROOM] = {
        {1, 6}, {9, 2}, {17, 6}, {9, 10},     //: [sample]
//|         $(polygon)
    };
    int n = sutherland_hodgman(polygon, 4);   //: [sample]
//|     int n = sutherland_hodgman(polygon, $(polygon.size));
    for (int i = 0; i < n; i++)
        keep(polygon[i].x, polygon[i].y);
    return 0;
}
