// The scan-line fill: on each row, the pixels between pairs of crossings are
// inside. Only the active edges are looked at.
// Build it with: cc -std=c99 FILE.c -lm
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { int x, y; } Pixel;

typedef struct {
    int y_min, y_max;
    double x, inverse_slope;
//|     int direction;                        //: [rule=nonzero]
} Edge;

// A sum of doubles can just miss a half or a whole that is exact on paper.
const double EPS = 1e-6;

int up(double v) { return (int) ceil(v - EPS); }  //: [!span=rounded]
//| int down(double v) { return (int) floor(v + EPS); }  //: [span=closed]
//| int nearest(double v) { return (int) floor(v + 0.5 + EPS); }  //: [span=rounded]
//: [!style=pattern] {

void plot(int x, int y) {
    printf("%d %d\n", x, y);
}
//: }
//: [style=pattern] {

//| // The colors of the tile, from its top row.
//| enum { WIDTH = $(pattern.width), HEIGHT = $(pattern.height) };
//| const char *TILE[HEIGHT] = {
//|     $(pattern)
//| };

//| // A screen would show the color.
//| void plot(int x, int y, int color) {
//|     (void) color;
//|     printf("%d %d\n", x, y);
//| }

//| int mod(int a, int b) { return (a % b + b) % b; }
//: }
//: [style=hollow] {

//| // The box around the polygon, and a margin of one pixel.
//| enum { LEFT = $(polygon.xmin) - 1, RIGHT = $(polygon.xmax) + 1 };
//| enum { BOTTOM = $(polygon.ymin) - 1, TOP = $(polygon.ymax) + 1 };
//| char inside[TOP - BOTTOM + 1][RIGHT - LEFT + 1];

//| void plot_border(void) {
//|     for (int i = 1; i < TOP - BOTTOM; i++)
//|         for (int j = 1; j < RIGHT - LEFT; j++)
//|             if (inside[i][j] && !(inside[i][j - 1] && inside[i][j + 1]
//|                     && inside[i - 1][j] && inside[i + 1][j]))
//|                 plot(LEFT + j, BOTTOM + i);
//| }
//: }

void fill(int y, int left, int right) {
    for (int x = left; x <= right; x++)
        plot(x, y);                           //: [style=solid]
//|         inside[y - BOTTOM][x - LEFT] = 1;  //: [style=hollow]
//|         if ((x - y) % 6 == 0)             //: [style=hatch]
//|         if ((x - y) % 6 == 0 || (x + y) % 6 == 0)  //: [style=cross-hatch]
//|             plot(x, y);                   //: [style=hatch|cross-hatch]
//|         plot(x, y, TILE[HEIGHT - 1 - mod(y, HEIGHT)][mod(x, WIDTH)] - '0');  //: [style=pattern]
}
//: [span=closed] {

//| // The vertices and the horizontal edges, which no crossing finds.
//| void fill_outline(const Pixel *v, int n, int y) {
//|     for (int i = 0; i < n; i++) {
//|         Pixel a = v[i], b = v[(i + 1) % n];
//|         int end = b.y == y ? b.x : a.x;
//|         if (a.y == y)
//|             fill(y, a.x < end ? a.x : end, a.x < end ? end : a.x);
//|     }
//| }
//: }

// Returns how many edges there are. Horizontal ones are left out.
int edge_table(const Pixel *v, int n, Edge *table) {
    int count = 0;
    for (int i = 0; i < n; i++) {
        Pixel a = v[i], b = v[(i + 1) % n];
        if (a.y == b.y)
            continue;
        Pixel low = a.y < b.y ? a : b, high = a.y < b.y ? b : a;
        double slope = (double) (b.x - a.x) / (b.y - a.y);
        table[count++] = (Edge) {low.y, high.y, low.x, slope};  //: [rule=even-odd]
//|         table[count++] = (Edge) {low.y, high.y, low.x, slope, a.y < b.y ? 1 : -1};  //: [rule=nonzero]
    }
    return count;
}

int by_x(const void *a, const void *b) {
    double xa = ((const Edge *) a)->x, xb = ((const Edge *) b)->x;
    return (xa > xb) - (xa < xb);
}

//: show
void scanline_fill(const Pixel *v, int n) {
    Edge table[n], active[n];
    int edges = edge_table(v, n, table), m = 0;  //: first
    int low = v[0].y, high = v[0].y;          //: first
    for (int i = 1; i < n; i++) {             //: first
        low = v[i].y < low ? v[i].y : low;    //: first
        high = v[i].y > high ? v[i].y : high;  //: first
    }
    for (int y = low; y <= high; y++) {       //: always
        for (int i = m - 1; i >= 0; i--)      //: always
            if (active[i].y_max == y)         //: was_crossed
                active[i] = active[--m];      //: drops
        for (int i = 0; i < edges; i++)       //: always
            if (table[i].y_min == y)          //: has_edges
                active[m++] = table[i];       //: adds
        qsort(active, m, sizeof(Edge), by_x);  //: always -> y m=active
        for (int i = 0; i + 1 < m; i += 2) {  //: [rule=even-odd] always
//|         for (int i = 0, winding = 0; i + 1 < m; i++) {  //: [rule=nonzero] always
            double a = active[i].x, b = active[i + 1].x;  //: crossed
//: [rule=even-odd] {
            fill(y, up(a), up(b) - 1);        //: [span=half-open] crossed
//|             fill(y, nearest(a), nearest(b) - 1);  //: [span=rounded] crossed
//|             fill(y, up(a), down(b));      //: [span=closed] crossed
//: }
//: [rule=nonzero] {
//|             winding += active[i].direction;  //: crossed
//|             if (winding != 0)             //: crossed
//|                 fill(y, up(a), up(b) - 1);  //: [span=half-open] crossed
//|                 fill(y, nearest(a), nearest(b) - 1);  //: [span=rounded] crossed
//|                 fill(y, up(a), down(b));  //: [span=closed] crossed
//: }
        }
//|         fill_outline(v, n, y);            //: [span=closed] always
        for (int i = 0; i < m; i++)           //: always
            active[i].x += active[i].inverse_slope;  //: crossed
    }
}
//: hide

int main(void) {
    const Pixel polygon[] = {
        {2, 1}, {10, 1}, {14, 5}, {12, 11},   //: [sample]
        {8, 6}, {4, 10}, {1, 5},              //: [sample]
//|         $(polygon)
    };
    int n = sizeof polygon / sizeof polygon[0];
    scanline_fill(polygon, n);
//|     plot_border();                        //: [style=hollow]
    return 0;
}
