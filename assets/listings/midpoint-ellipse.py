# The midpoint ellipse: the sign of p says whether the midpoint between two
# pixels is inside. One quadrant is walked, and mirrored four ways.


def plot(x: int, y: int) -> None:
    print(x, y)


def plot4(xc: int, yc: int, x: int, y: int) -> None:
    plot(xc + x, yc + y)
    plot(xc - x, yc + y)
    plot(xc + x, yc - y)
    plot(xc - x, yc - y)


#: show
def ellipse(xc, yc, rx, ry):
    rx2, ry2 = rx * rx, ry * ry               #: first -> rx2 ry2
    x, y = 0, ry                              #: first -> x y
    # Region 1, where the curve is flat.
    p = ry2 - rx2 * ry + rx2 / 4              #: first -> p=p_start
    while ry2 * x < rx2 * y:                  #: [switch=pixel] step tests_slope
#|     while ry2 * (x + 1) < rx2 * (y - 0.5):  #: [switch=midpoint] step tests_slope
        plot4(xc, yc, x, y)                   #: region=1 -> x y
        x += 1                                #: region=1 -> x=x'
        if p < 0:                             #: region=1 -> p
            p += ry2 * (2 * x + 1)            #: region=1 straight -> p=p_next
        else:                                 #: region=1 diagonal
            y -= 1                            #: region=1 diagonal -> y=y'
            p += ry2 * (2 * x + 1) - 2 * rx2 * y  #: region=1 diagonal -> p=p_next
    # Region 2, from f(x + 1/2, y - 1).
    p = rx2 * ((y - 1) ** 2 - ry2)            #: stay turns
    p += ry2 * x * (x + 1)                    #: turns
    p += ry2 / 4                              #: turns -> p
    while y > 0:                              #: step region=2
        plot4(xc, yc, x, y)                   #: descends -> x y
        y -= 1                                #: descends -> y=y'
        if p > 0:                             #: descends -> p
            p += rx2 * (1 - 2 * y)            #: descends straight -> p=p'
        else:                                 #: descends diagonal
            x += 1                            #: descends diagonal -> x=x'
            p += rx2 * (1 - 2 * y) + 2 * ry2 * x  #: descends diagonal -> p=p'
    plot4(xc, yc, x, y)                       #: region=2 y=0 -> x y
#: [tips=complete] {
    while x < rx:  # The tips of a flat one.  #: !region=1 y=0
        x += 1                                #: step region=tip -> x
        plot4(xc, yc, x, 0)                   #: region=tip
#: }
#: hide


if __name__ == "__main__":
    ellipse(0, 0, 8, 6)                       #: [sample]
#|     ellipse($(center), $(rx), $(ry))
