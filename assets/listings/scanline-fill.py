# The scan-line fill: on each row, the pixels between pairs of crossings are
# inside. Only the active edges are looked at.
from dataclasses import dataclass
from fractions import Fraction
from math import ceil                         #: [span=half-open]
#| from math import floor                     #: [span=rounded]
#| from math import ceil, floor               #: [span=closed]
#: [style=pattern] {

#| # The colors of the tile, from its top row.
#| TILE = [
#|     $(pattern)
#| ]
#: }
#: [style=hollow] {

#| inside: "set[tuple[int, int]]" = set()
#: }


@dataclass
class Edge:
    y_min: int
    y_max: int
    x: Fraction
    inverse_slope: Fraction
#|     direction: int                         #: [rule=nonzero]
#: [!style=pattern] {


def plot(x: int, y: int) -> None:
    print(x, y)
#: }
#: [style=pattern] {


#| def plot(x: int, y: int, color: int) -> None:
#|     # A screen would show the color.
#|     print(x, y)
#: }
#: [span=rounded] {


#| def nearest(v: Fraction) -> int:
#|     return floor(v + Fraction(1, 2))
#: }


def fill(y: int, left: int, right: int) -> None:
    for x in range(left, right + 1):
        plot(x, y)                            #: [style=solid]
#|         inside.add((x, y))                 #: [style=hollow]
#|         if (x - y) % 6 == 0:               #: [style=hatch]
#|         if (x - y) % 6 == 0 or (x + y) % 6 == 0:  #: [style=cross-hatch]
#|             plot(x, y)                     #: [style=hatch|cross-hatch]
#|         row = TILE[-1 - y % len(TILE)]     #: [style=pattern]
#|         plot(x, y, int(row[x % len(row)]))  #: [style=pattern]
#: [style=hollow] {


#| def plot_border() -> None:
#|     for x, y in sorted(inside):
#|         if not inside >= {(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)}:
#|             plot(x, y)
#: }
#: [span=closed] {


#| def fill_outline(polygon: "list[tuple[int, int]]", y: int) -> None:
#|     # The vertices and the horizontal edges, which no crossing finds.
#|     for (x0, y0), (x1, y1) in zip(polygon, polygon[1:] + polygon[:1]):
#|         if y0 == y:
#|             end = x1 if y1 == y else x0
#|             fill(y, min(x0, end), max(x0, end))
#: }


def edge_table(polygon: "list[tuple[int, int]]") -> "list[Edge]":
    table = []
    for (x0, y0), (x1, y1) in zip(polygon, polygon[1:] + polygon[:1]):
        if y0 != y1:
            x = Fraction(x0 if y0 < y1 else x1)
            slope = Fraction(x1 - x0, y1 - y0)
            table.append(Edge(min(y0, y1), max(y0, y1), x, slope))  #: [rule=even-odd]
#|             direction = 1 if y0 < y1 else -1  #: [rule=nonzero]
#|             table.append(Edge(min(y0, y1), max(y0, y1), x, slope, direction))  #: [rule=nonzero]
    return table


#: show
def scanline_fill(polygon):
    table = edge_table(polygon)               #: first
    ys = [y for _, y in polygon]              #: first
    active = []                               #: first
    for y in range(min(ys), max(ys) + 1):     #: always
        active = [e for e in active if e.y_max > y]  #: step always
        active += [e for e in table if e.y_min == y]  #: always
        active.sort(key=lambda e: e.x)        #: always -> y
        xs = [e.x for e in active]            #: always -> xs=crossings
#: [rule=even-odd] {
        for a, b in zip(xs[::2], xs[1::2]):   #: always
            fill(y, ceil(a), ceil(b) - 1)     #: [span=half-open] crossed
#|             fill(y, nearest(a), nearest(b) - 1)  #: [span=rounded] crossed
#|             fill(y, ceil(a), floor(b))     #: [span=closed] crossed
#: }
#: [rule=nonzero] {
#|         winding = 0                        #: always
#|         for e, a, b in zip(active, xs, xs[1:]):  #: always
#|             winding += e.direction         #: crossed
#|             if winding != 0:               #: crossed
#|                 fill(y, ceil(a), ceil(b) - 1)  #: [span=half-open] crossed
#|                 fill(y, nearest(a), nearest(b) - 1)  #: [span=rounded] crossed
#|                 fill(y, ceil(a), floor(b))  #: [span=closed] crossed
#: }
#|         fill_outline(polygon, y)           #: [span=closed] always
        for e in active:                      #: always
            e.x += e.inverse_slope            #: crossed
#: hide


if __name__ == "__main__":
    polygon = [
        (2, 1), (10, 1), (14, 5), (12, 11),   #: [sample]
        (8, 6), (4, 10), (1, 5),              #: [sample]
#|         $(polygon)
    ]
    scanline_fill(polygon)
#|     plot_border()                          #: [style=hollow]
