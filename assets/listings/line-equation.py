# The line from its equation: work out y = mx + b in each column, and round
# it.
from fractions import Fraction
from math import floor                        #: [round=half-up|half-away|floor]
#| from math import ceil                      #: [round=half-down]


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
def line_equation(x0, y0, xe, ye):
#: [!order=given] {
#|     if xe < x0:                            #: [order=left-to-right] first
#|     tall = abs(ye - y0) > abs(xe - x0)     #: [order=increasing] first
#|     if (ye < y0) if tall else (xe < x0):   #: [order=increasing] first
#|         x0, y0, xe, ye = xe, ye, x0, y0    #: first swapped
#: }
    dx, dy = xe - x0, ye - y0                 #: first -> dx=run dy=rise
    if abs(dx) >= abs(dy):                    #: [along=major] first
#|     if dx != 0 or dy == 0:                 #: [along=x] first
        m = Fraction(dy, dx or 1)             #: first !by_rows -> m
        b = y0 - m * x0                       #: first !by_rows -> b
        sx = 1 if dx >= 0 else -1             #: first !by_rows -> sx
        for x in range(x0, xe + sx, sx):      #: !by_rows
            y = m * x + b                     #: step !by_rows -> x y
            plot(x, to_pixel(y))              #: !by_rows
    else:  # x and y trade places.            #: first by_rows
        m = Fraction(dx, dy)                  #: first by_rows -> m
        b = x0 - m * y0                       #: first by_rows -> b
        sy = 1 if dy >= 0 else -1             #: first by_rows -> sy
        for y in range(y0, ye + sy, sy):      #: by_rows
            x = m * y + b                     #: step by_rows -> x y
            plot(to_pixel(x), y)              #: by_rows
#: hide


if __name__ == "__main__":
    line_equation(1, 2, 11, 8)                #: [sample]
#|     line_equation($(from), $(to))
