# A Bezier curve: de Casteljau's construction finds points on it, and lines
# join them.
from fractions import Fraction
from math import floor


def plot(x: int, y: int) -> None:
    print(x, y)


def to_pixel(v: Fraction) -> int:
    return floor(v + Fraction(1, 2))


def line(x: int, y: int, xe: int, ye: int) -> None:
    # Bresenham's, without the first pixel, which is drawn already.
    dx, dy = abs(xe - x), abs(ye - y)
    sx = 1 if xe >= x else -1
    sy = 1 if ye >= y else -1
    err = dx - dy
    while x != xe or y != ye:
        e2 = 2 * err
        if e2 >= -dy:
            err -= dy
            x += sx
        if e2 <= dx:
            err += dx
            y += sy
        plot(x, y)


#: show
def bezier(points, segments):
    last = None                               #: first
    for k in range(segments + 1):             #: always
        t = Fraction(k, segments)             #: step always -> k t
        x = [point[0] for point in points]    #: always
        y = [point[1] for point in points]    #: always
        for j in range(1, len(points)):       #: always
            for i in range(len(points) - j):  #: always
                x[i] += t * (x[i + 1] - x[i])  #: always
                y[i] += t * (y[i + 1] - y[i])  #: always
        px = to_pixel(x[0])                   #: always -> x[0]=x px=plot_x
        py = to_pixel(y[0])                   #: always -> y[0]=y py=plot_y
        if last is None:                      #: always
            plot(px, py)                      #: first
        else:                                 #: !first
            line(*last, px, py)               #: !first
        last = px, py                         #: always
#: hide


if __name__ == "__main__":
    points = [
        (1, 1), (5, 15), (19, 17), (25, 3),   #: [sample]
#|         $(points)
    ]
    bezier(points, 16)                        #: [sample]
#|     bezier(points, $(segments))
