# The midpoint circle: the sign of p says whether the midpoint between two
# pixels is inside. One octant is walked, and mirrored eight ways.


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
def midpoint_circle(xc, yc, r):
#: [octant=top] {
    x, y = 0, r                               #: first -> x y
    p = 1 - r                                 #: [start=1-r] first -> p
#|     p = 5 / 4 - r                          #: [start=5/4-r] first -> p
    while x < y:                              #: [stop=diagonal] step always
#|     while x <= y and y > 0:                #: [stop=past] step always
#|     while x <= y:                          #: [stop=before] always
        plot8(xc, yc, x, y)                   #: [!stop=before] moves -> x y
#|         plot8(xc, yc, x, y)                #: [stop=before] step moves -> x y
        x += 1                                #: [written=next] moves -> x=x'
        if p < 0:                             #: [tie=diagonal] moves -> p
#|         if p <= 0:                         #: [tie=straight] moves -> p
            p += 2 * x + 1                    #: [written=next] straight -> p=p'
#|             p += 2 * x + 3                 #: [written=current] straight -> p=p'
        else:                                 #: diagonal
#|             p += 2 * (x - y) + 5           #: [written=current] diagonal -> p=p'
            y -= 1                            #: diagonal -> y=y'
            p += 2 * x + 1 - 2 * y            #: [written=next] diagonal -> p=p'
#|         x += 1                             #: [written=current] moves -> x=x'
#: }
#: [octant=right] {
#|     x, y = r, 0                            #: first -> x y
#|     p = 1 - r                              #: [start=1-r] first -> p
#|     p = 5 / 4 - r                          #: [start=5/4-r] first -> p
#|     while y < x:                           #: [stop=diagonal] step always
#|     while y <= x and x > 0:                #: [stop=past] step always
#|     while y <= x:                          #: [stop=before] always
#|         plot8(xc, yc, x, y)                #: [!stop=before] moves -> x y
#|         plot8(xc, yc, x, y)                #: [stop=before] step moves -> x y
#|         y += 1                             #: [written=next] moves -> y=y'
#|         if p < 0:                          #: [tie=diagonal] moves -> p
#|         if p <= 0:                         #: [tie=straight] moves -> p
#|             p += 2 * y + 1                 #: [written=next] straight -> p=p'
#|             p += 2 * y + 3                 #: [written=current] straight -> p=p'
#|         else:                              #: diagonal
#|             p += 2 * (y - x) + 5           #: [written=current] diagonal -> p=p'
#|             x -= 1                         #: diagonal -> x=x'
#|             p += 2 * y + 1 - 2 * x         #: [written=next] diagonal -> p=p'
#|         y += 1                             #: [written=current] moves -> y=y'
#: }
    plot8(xc, yc, x, y)                       #: [!stop=before] last -> x y
#: hide


if __name__ == "__main__":
    midpoint_circle(0, 0, 10)                 #: [sample]
#|     midpoint_circle($(center), $(radius))
