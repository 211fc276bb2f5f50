# The midpoint line: f(x, y) = ax + by + c is zero on the line, and its sign
# at the midpoint of two pixels says which is nearer.


def plot(x: int, y: int) -> None:
    print(x, y)


#: show
def midpoint_line(x0, y0, xe, ye):
#: [!order=given] {
#|     if xe < x0:                            #: [order=left-to-right] first
#|     tall = abs(ye - y0) > abs(xe - x0)     #: [order=increasing] first
#|     if (ye < y0) if tall else (xe < x0):   #: [order=increasing] first
#|         x0, y0, xe, ye = xe, ye, x0, y0    #: first swapped
#: }
    dx, dy = abs(xe - x0), abs(ye - y0)       #: first -> dx dy
    sx = 1 if xe >= x0 else -1                #: first -> sx
    sy = 1 if ye >= y0 else -1                #: first -> sy
    x, y = x0, y0                             #: first -> x y
    # The straight move is (ux, uy).
    if dx >= dy:                              #: first
        ux, uy = sx, 0                        #: first !steep
        a, b = -sx * dy, sy * dx              #: [positive=above] first !steep -> a b
#|         a, b = sx * dy, -sy * dx           #: [positive=below] first !steep -> a b
    else:                                     #: first steep
        ux, uy = 0, sy                        #: first steep
        a, b = sx * dy, -sy * dx              #: [positive=above] first steep -> a b
#|         a, b = -sx * dy, sy * dx           #: [positive=below] first steep -> a b
#|     c = -a * x0 - b * y0                   #: [form=evaluate] first -> c
#: [!form=evaluate] {
    straight = a * ux + b * uy                #: first -> straight=by_straight
    diagonal = a * sx + b * sy                #: first -> diagonal=by_diagonal
    p = straight + diagonal                   #: [form=integer] first -> p
#|     p = (straight + diagonal) / 2          #: [form=incremental] first -> p
#: }
    while x != xe or y != ye:                 #: step always
        plot(x, y)                            #: !last -> x y
#: [form=evaluate] {
#|         mx = x + (ux + sx) / 2             #: !last -> mx
#|         my = y + (uy + sy) / 2             #: !last -> my
#|         p = a * mx + b * my + c            #: !last -> p
#: }
        if p < 0:                             #: [positive=above] [tie=straight] !last -> p
#|         if p <= 0:                         #: [positive=above] [tie=diagonal] !last -> p
#|         if p > 0:                          #: [positive=below] [tie=straight] !last -> p
#|         if p >= 0:                         #: [positive=below] [tie=diagonal] !last -> p
            x, y = x + sx, y + sy             #: diagonal -> x=x_next y=y_next
            p += 2 * diagonal                 #: [form=integer] diagonal -> p=p'
#|             p += diagonal                  #: [form=incremental] diagonal -> p=p'
        else:                                 #: straight
            x, y = x + ux, y + uy             #: straight -> x=x_next y=y_next
            p += 2 * straight                 #: [form=integer] straight -> p=p'
#|             p += straight                  #: [form=incremental] straight -> p=p'
    plot(x, y)                                #: last -> x y
#: hide


if __name__ == "__main__":
    midpoint_line(1, 2, 11, 8)                #: [sample]
#|     midpoint_line($(from), $(to))
