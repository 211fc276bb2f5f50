// Window to viewport: a point keeps its place in proportion, and only the
// result is rounded.
// Build it with: cc -std=c99 FILE.c -lm
#include <math.h>
#include <stdio.h>

typedef struct { double x, y; } Point;

const double XW_MIN = 1, YW_MIN = 2;          //: [sample]
//| const double XW_MIN = $(window.xmin), YW_MIN = $(window.ymin);
const double XW_MAX = 9, YW_MAX = 10;         //: [sample]
//| const double XW_MAX = $(window.xmax), YW_MAX = $(window.ymax);
const double XV_MIN = 14, YV_MIN = 1;         //: [sample]
//| const double XV_MIN = $(viewport.xmin), YV_MIN = $(viewport.ymin);
const double XV_MAX = 24, YV_MAX = 11;        //: [sample]
//| const double XV_MAX = $(viewport.xmax), YV_MAX = $(viewport.ymax);

void plot(int x, int y) {
    printf("%d %d\n", x, y);
}

int to_pixel(double v) {
    // A double can just miss a half or a whole that is exact on paper.
    v = round(v * 1e9) / 1e9;
    return (int) floor(v + 0.5);              //: [round=half-up]
//|     return (int) ceil(v - 0.5);           //: [round=half-down]
//|     return (int) round(v);                //: [round=half-away]
//|     return (int) rint(v); // Halves go to the even side.  //: [round=half-even]
//|     return (int) floor(v);                //: [round=floor]
//|     return (int) v;                       //: [round=truncate]
}

//: show
void to_viewport(const Point *points, int n) {
    double width = XW_MAX - XW_MIN;           //: first
    double height = YW_MAX - YW_MIN;          //: first
    double sx = (XV_MAX - XV_MIN) / width;    //: first -> sx
    double sy = (YV_MAX - YV_MIN) / height;   //: [flip=none] first -> sy
//|     double sy = (YV_MIN - YV_MAX) / height;  //: [flip=y] first -> sy
    for (int i = 0; i < n; i++) {             //: always
        double x = points[i].x;               //: always -> x
        double y = points[i].y;               //: always -> y
        double xv = XV_MIN + (x - XW_MIN) * sx;  //: always -> xv=view_x
        double yv = YV_MIN + (y - YW_MIN) * sy;  //: [flip=none] always -> yv=view_y
//|         double yv = YV_MAX + (y - YW_MIN) * sy;  //: [flip=y] always -> yv=view_y
        plot(to_pixel(xv), to_pixel(yv));     //: always
    }
}
//: hide

int main(void) {
    const Point points[] = {
        {2, 3}, {8, 5}, {5, 9},               //: [sample]
//|         $(at)
    };
    int n = sizeof points / sizeof points[0];
    to_viewport(points, n);
    return 0;
}
