# Liang-Barsky line clipping: each edge of the window narrows the range of u,
# the share of the way along the line.
from fractions import Fraction

XMIN, YMIN = 4, 4                             #: [sample]
#| XMIN, YMIN = $(window.xmin), $(window.ymin)
XMAX, YMAX = 15, 9                            #: [sample]
#| XMAX, YMAX = $(window.xmax), $(window.ymax)
LEFT, RIGHT, BOTTOM, TOP = range(4)
EDGES = [LEFT, RIGHT, BOTTOM, TOP]            #: [sample]
#| EDGES = [$(edges)]


def keep(x: Fraction, y: Fraction) -> None:
    print(f"{float(x):.12g} {float(y):.12g}")


#: show
def liang_barsky(x0, y0, x1, y1):
    dx, dy = x1 - x0, y1 - y0                 #: first -> dx dy
    ps = [-dx, dx, -dy, dy]                   #: first
    qs = [x0 - XMIN, XMAX - x0]               #: first
    qs += [y0 - YMIN, YMAX - y0]              #: first
    u1, u2 = 0, 1                             #: first
    for edge in EDGES:                        #: step always
        p, q = ps[edge], qs[edge]             #: tests -> p q
        if p < 0:                             #: tests
            u1 = max(u1, Fraction(q, p))      #: enters -> u1
        elif p > 0:                           #: tests !enters
            u2 = min(u2, Fraction(q, p))      #: leaves -> u2
        elif q < 0:                           #: tests !enters !leaves
            return []                         #: outside
        if u1 > u2:                           #: tests !outside -> u1 u2
            return []                         #: tests !outside last
    start = x0 + u1 * dx, y0 + u1 * dy        #: !tests -> start
    end = x0 + u2 * dx, y0 + u2 * dy          #: !tests -> end
    return [start, end]                       #: !tests
#: hide


if __name__ == "__main__":
    for x, y in liang_barsky(0, 1, 20, 11):   #: [sample]
#|     for x, y in liang_barsky($(from), $(to)):
        keep(x, y)
