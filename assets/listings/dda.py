# The digital differential analyzer: walk along the line in equal steps, and
# round each point to a pixel.
from fractions import Fraction
from math import floor                        #: [round=half-up|half-away|floor]
#| from math import ceil                      #: [round=half-down]
#| from struct import pack, unpack            #: [arithmetic=f32]


def plot(x: int, y: int) -> None:
    print(x, y)


def to_pixel(v: "Fraction | float") -> int:
#|     v = Fraction(v)  # Adding a half to a float could round.  #: [!arithmetic=exact]
    return floor(v + Fraction(1, 2))          #: [round=half-up]
#|     size = floor(abs(v) + Fraction(1, 2))  #: [round=half-away]
#|     return size if v >= 0 else -size       #: [round=half-away]
#|     return round(v)  # Halves go to the even side.  #: [round=half-even]
#|     return ceil(v - Fraction(1, 2))        #: [round=half-down]
#|     return floor(v)                        #: [round=floor]
#|     return int(v)                          #: [round=truncate]
#: [increment-decimals] {


#| def by_hand(a: int, b: int) -> Fraction:
#|     # a / b to a few decimals, with halves away from zero.
#|     scale = 10 ** $(increment-decimals)
#|     size = (2 * abs(a) * scale + b) // (2 * b)
#|     return Fraction(size if a >= 0 else -size, scale)
#: }
#: [arithmetic=f32] {


#| def f32(v: "Fraction | float") -> float:
#|     # The nearest number that a 32-bit float holds.
#|     return unpack("f", pack("f", v))[0]
#: }


#: show
def dda(x0, y0, xe, ye):
#: [!order=given] {
#|     if xe < x0:                            #: [order=left-to-right] first
#|     tall = abs(ye - y0) > abs(xe - x0)     #: [order=increasing] first
#|     if (ye < y0) if tall else (xe < x0):   #: [order=increasing] first
#|         x0, y0, xe, ye = xe, ye, x0, y0    #: first swapped
#: }
    dx, dy = xe - x0, ye - y0                 #: first -> dx=run dy=rise
    steps = max(abs(dx), abs(dy))             #: first -> steps
    x_inc = Fraction(dx, steps or 1)          #: [!increment-decimals] [arithmetic=exact] first -> x_inc
#|     x_inc = dx / (steps or 1)              #: [!increment-decimals] [arithmetic=f64] first -> x_inc
#|     x_inc = f32(dx / (steps or 1))         #: [!increment-decimals] [arithmetic=f32] first -> x_inc
#|     x_inc = by_hand(dx, steps or 1)        #: [increment-decimals] [arithmetic=exact] first -> x_inc
#|     x_inc = float(by_hand(dx, steps or 1))  #: [increment-decimals] [arithmetic=f64] first -> x_inc
#|     x_inc = f32(by_hand(dx, steps or 1))   #: [increment-decimals] [arithmetic=f32] first -> x_inc
    y_inc = Fraction(dy, steps or 1)          #: [!increment-decimals] [arithmetic=exact] first -> y_inc
#|     y_inc = dy / (steps or 1)              #: [!increment-decimals] [arithmetic=f64] first -> y_inc
#|     y_inc = f32(dy / (steps or 1))         #: [!increment-decimals] [arithmetic=f32] first -> y_inc
#|     y_inc = by_hand(dy, steps or 1)        #: [increment-decimals] [arithmetic=exact] first -> y_inc
#|     y_inc = float(by_hand(dy, steps or 1))  #: [increment-decimals] [arithmetic=f64] first -> y_inc
#|     y_inc = f32(by_hand(dy, steps or 1))   #: [increment-decimals] [arithmetic=f32] first -> y_inc
    x, y = x0, y0                             #: first -> x y
    plot(x0, y0)                              #: step first
    for _ in range(steps):                    #: always
        x += x_inc                            #: [!arithmetic=f32] step !first -> x
        y += y_inc                            #: [!arithmetic=f32] !first -> y
#|         x = f32(x + x_inc)                 #: [arithmetic=f32] step !first -> x
#|         y = f32(y + y_inc)                 #: [arithmetic=f32] !first -> y
        plot(to_pixel(x), to_pixel(y))        #: !first
#: hide


if __name__ == "__main__":
    dda(2, 2, 12, 9)                          #: [sample]
#|     dda($(from), $(to))
