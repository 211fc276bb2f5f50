# Wu's line: the two pixels on either side of the true line share its light.
from math import floor

GAMMA = 1                                     #: [sample]
#| GAMMA = $(gamma)


def plot(x: int, y: int, brightness: float) -> None:
    # A screen would show the brightness. This lists the pixels that have any.
    if brightness > 0:
        print(x, y)


def shade(x: int, y: int, coverage: float) -> None:
    plot(x, y, coverage ** (1 / GAMMA))


#: show
def wu_line(x0, y0, xe, ye):
#: [!order=given] {
#|     if xe < x0:                            #: [order=left-to-right] first
#|     tall = abs(ye - y0) > abs(xe - x0)     #: [order=increasing] first
#|     if (ye < y0) if tall else (xe < x0):   #: [order=increasing] first
#|         x0, y0, xe, ye = xe, ye, x0, y0    #: first swapped
#: }
    dx, dy = xe - x0, ye - y0                 #: first -> dx=run dy=rise
    steep = abs(dy) > abs(dx)                 #: first
    n = max(abs(dx), abs(dy))                 #: first -> n=steps
    for k in range(n + 1):                    #: always
        x = x0 + k * dx / (n or 1)            #: step always -> x
        y = y0 + k * dy / (n or 1)            #: always -> y
        ix, iy = floor(x), floor(y)           #: always -> ix=low_x iy=low_y
        f = x - ix if steep else y - iy       #: always -> f=fraction
        c = 1 - f                             #: always -> c=rest
        if n > 0 and k in (0, n):             #: [ends=half] always
            c /= 2                            #: [ends=half] at_end -> c=low_coverage
        shade(ix, iy, c)                      #: always
        if steep:                             #: always
            shade(ix + 1, iy, f)              #: steep
        else:                                 #: !steep
            shade(ix, iy + 1, f)              #: !steep
#: hide


if __name__ == "__main__":
    wu_line(1, 1, 11, 5)                      #: [sample]
#|     wu_line($(from), $(to))
