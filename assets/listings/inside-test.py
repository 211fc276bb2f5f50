# The inside test: count the edges that a ray to the right of the point
# crosses. The point is plotted if it is inside and is the center of a pixel.
import sys
from fractions import Fraction


def plot(x: int, y: int) -> None:
    print(x, y)


#: show
def is_inside(polygon, px, py):
    n = len(polygon)                          #: first
    count = 0                                 #: [rule=even-odd] first
#|     winding = 0                            #: [rule=nonzero] first
    for i in range(n):                        #: always
        x0, y0 = polygon[i]                   #: step always -> x0 y0
        x1, y1 = polygon[(i + 1) % n]         #: always -> x1 y1
        if (y0 <= py) != (y1 <= py):          #: always -> py
            t = Fraction(py - y0, y1 - y0)    #: level -> t
            x = x0 + t * (x1 - x0)            #: level -> x
            if x > px:                        #: level -> px
                count += 1                    #: [rule=even-odd] crossed -> count
#|                 winding += 1 if y1 > y0 else -1  #: [rule=nonzero] crossed -> winding
    return count % 2 == 1                     #: [rule=even-odd] last -> count
#|     return winding != 0                    #: [rule=nonzero] last -> winding
#: hide


if __name__ == "__main__":
    polygon = [
        (2, 1), (10, 1), (14, 5), (12, 11),   #: [sample]
        (8, 4), (4, 10), (1, 5),              #: [sample]
#|         $(polygon)
    ]
    x, y = 4, 7                               #: [sample]
#|     x, y = $(at)
    inside = is_inside(polygon, x, y)
    print("inside" if inside else "outside", file=sys.stderr)
    if inside and x == int(x) and y == int(y):
        plot(int(x), int(y))
