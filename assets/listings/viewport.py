# Window to viewport: a point keeps its place in proportion, and only the
# result is rounded.
from fractions import Fraction
from math import floor                        #: [round=half-up|half-away|floor]
#| from math import ceil                      #: [round=half-down]

XW_MIN, YW_MIN = 1, 2                         #: [sample]
#| XW_MIN, YW_MIN = $(window.xmin), $(window.ymin)
XW_MAX, YW_MAX = 9, 10                        #: [sample]
#| XW_MAX, YW_MAX = $(window.xmax), $(window.ymax)
XV_MIN, YV_MIN = 14, 1                        #: [sample]
#| XV_MIN, YV_MIN = $(viewport.xmin), $(viewport.ymin)
XV_MAX, YV_MAX = 24, 11                       #: [sample]
#| XV_MAX, YV_MAX = $(viewport.xmax), $(viewport.ymax)


def plot(x: int, y: int) -> None:
    print(x, y)


def to_pixel(v: Fraction) -> int:
    return floor(v + Fraction(1, 2))          #: [round=half-up]
#|     size = floor(abs(v) + Fraction(1, 2))  #: [round=half-away]
#|     return size if v >= 0 else -size       #: [round=half-away]
#|     return round(v)  # Halves go to the even side.  #: [round=half-even]
#|     return ceil(v - Fraction(1, 2))        #: [round=half-down]
#|     return floor(v)                        #: [round=floor]
#|     return int(v)                          #: [round=truncate]


#: show
def to_viewport(points):
    width = XW_MAX - XW_MIN                   #: first
    height = YW_MAX - YW_MIN                  #: first
    sx = Fraction(XV_MAX - XV_MIN, width)     #: first -> sx
    sy = Fraction(YV_MAX - YV_MIN, height)    #: [flip=none] first -> sy
#|     sy = Fraction(YV_MIN - YV_MAX, height)  #: [flip=y] first -> sy
    for x, y in points:                       #: always
        xv = XV_MIN + (x - XW_MIN) * sx       #: step always -> xv=view_x
        yv = YV_MIN + (y - YW_MIN) * sy       #: [flip=none] always -> yv=view_y
#|         yv = YV_MAX + (y - YW_MIN) * sy    #: [flip=y] always -> yv=view_y
        plot(to_pixel(xv), to_pixel(yv))      #: always
#: hide


if __name__ == "__main__":
    points = [
        (2, 3), (8, 5), (5, 9),               #: [sample]
#|         $(at)
    ]
    to_viewport(points)
