# Bresenham's circle: the sign of d says which of two pixels errs less. One
# octant is walked, and mirrored eight ways.


def plot(x: int, y: int) -> None:
    print(x, y)


def plot8(xc: int, yc: int, x: int, y: int) -> None:
    plot(xc + x, yc + y)
    plot(xc - x, yc + y)
    plot(xc + x, yc - y)
    plot(xc - x, yc - y)
    plot(xc + y, yc + x)
    plot(xc - y, yc + x)
    plot(xc + y, yc - x)
    plot(xc - y, yc - x)


#: show
def bresenham_circle(xc, yc, r):
#: [octant=top] {
    x, y = 0, r                               #: first -> x y
    d = 3 - 2 * r                             #: first -> d=p
    while x < y:                              #: [stop=diagonal] step always
#|     while x <= y and y > 0:                #: [stop=past] step always
#|     while x <= y:                          #: [stop=before] always
        plot8(xc, yc, x, y)                   #: [!stop=before] moves -> x y
#|         plot8(xc, yc, x, y)                #: [stop=before] step moves -> x y
#|         x += 1                             #: [update=after] moves -> x=x'
        if d < 0:                             #: moves -> d=p
            d += 4 * x + 6                    #: straight -> d=p'
        else:                                 #: diagonal
#|             y -= 1                         #: [update=after] diagonal -> y=y'
            d += 4 * (x - y) + 10             #: diagonal -> d=p'
            y -= 1                            #: [update=before] diagonal -> y=y'
        x += 1                                #: [update=before] moves -> x=x'
#: }
#: [octant=right] {
#|     x, y = r, 0                            #: first -> x y
#|     d = 3 - 2 * r                          #: first -> d=p
#|     while y < x:                           #: [stop=diagonal] step always
#|     while y <= x and x > 0:                #: [stop=past] step always
#|     while y <= x:                          #: [stop=before] always
#|         plot8(xc, yc, x, y)                #: [!stop=before] moves -> x y
#|         plot8(xc, yc, x, y)                #: [stop=before] step moves -> x y
#|         y += 1                             #: [update=after] moves -> y=y'
#|         if d < 0:                          #: moves -> d=p
#|             d += 4 * y + 6                 #: straight -> d=p'
#|         else:                              #: diagonal
#|             x -= 1                         #: [update=after] diagonal -> x=x'
#|             d += 4 * (y - x) + 10          #: diagonal -> d=p'
#|             x -= 1                         #: [update=before] diagonal -> x=x'
#|         y += 1                             #: [update=before] moves -> y=y'
#: }
    plot8(xc, yc, x, y)                       #: [!stop=before] last -> x y
#: hide


if __name__ == "__main__":
    bresenham_circle(0, 0, 10)                #: [sample]
#|     bresenham_circle($(center), $(radius))
