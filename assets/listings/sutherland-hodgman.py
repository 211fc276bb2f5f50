# Sutherland-Hodgman polygon clipping: one pass around the polygon for each
# edge of the window.
from fractions import Fraction

XMIN, YMIN = 3, 3                             #: [sample]
#| XMIN, YMIN = $(window.xmin), $(window.ymin)
XMAX, YMAX = 15, 9                            #: [sample]
#| XMAX, YMAX = $(window.xmax), $(window.ymax)
LEFT, RIGHT, BOTTOM, TOP = range(4)
EDGES = [LEFT, RIGHT, BOTTOM, TOP]            #: [sample]
#| EDGES = [$(edges)]


def keep(x: Fraction, y: Fraction) -> None:
    print(f"{float(x):.12g} {float(y):.12g}")


def margin(p: "tuple[Fraction, Fraction]", edge: int) -> Fraction:
    # How far a point is inside an edge.
    x, y = p
    return [x - XMIN, XMAX - x, y - YMIN, YMAX - y][edge]


def inside(p: "tuple[Fraction, Fraction]", edge: int) -> bool:
    return margin(p, edge) >= 0


def crossing(s: tuple, p: tuple, edge: int) -> "tuple[Fraction, Fraction]":
    t = Fraction(margin(s, edge), margin(s, edge) - margin(p, edge))
    return s[0] + t * (p[0] - s[0]), s[1] + t * (p[1] - s[1])


#: show
def sutherland_hodgman(polygon):
    for edge in EDGES:                        #: turns
        output = []                           #: step stay opens
        for i in range(len(polygon)):         #: always
            s = polygon[i - 1]                #: step always -> s=from
            p = polygon[i]                    #: always -> p=to
            if inside(s, edge) != inside(p, edge):  #: always
                c = crossing(s, p, edge)      #: crosses -> c=crossing
                output.append(c)              #: crosses
            if inside(p, edge):               #: always
                output.append(p)              #: keeps
        polygon = output                      #: closes
    return polygon                            #: last
#: hide


if __name__ == "__main__":
    polygon = [
        (1, 6), (9, 2), (17, 6), (9, 10),     #: [sample]
#|         $(polygon)
    ]
    for x, y in sutherland_hodgman(polygon):
        keep(x, y)
