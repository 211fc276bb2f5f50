# Bresenham's line: the sign of p says which of two pixels is nearer.


def plot(x: int, y: int) -> None:
    print(x, y)


#: show
def bresenham(x0, y0, xe, ye):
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
    if dx >= dy:                              #: first
        p = 2 * dy - dx                       #: first !steep -> p
        while x != xe:                        #: step !steep
            plot(x, y)                        #: !steep !last -> x y
            x += sx                           #: !steep !last -> x=x_next
            if p < 0:                         #: [tie=diagonal] !steep !last -> p
#|             if p <= 0:                     #: [tie=straight] !steep !last -> p
                p += 2 * dy                   #: !steep straight -> p=p'
            else:                             #: !steep diagonal
                y += sy                       #: !steep diagonal -> y=y_next
                p += 2 * dy - 2 * dx          #: !steep diagonal -> p=p'
    else:                                     #: first steep
        p = 2 * dx - dy                       #: first steep -> p
        while y != ye:                        #: step steep
            plot(x, y)                        #: steep !last -> x y
            y += sy                           #: steep !last -> y=y_next
            if p < 0:                         #: [tie=diagonal] steep !last -> p
#|             if p <= 0:                     #: [tie=straight] steep !last -> p
                p += 2 * dx                   #: steep straight -> p=p'
            else:                             #: steep diagonal
                x += sx                       #: steep diagonal -> x=x_next
                p += 2 * dx - 2 * dy          #: steep diagonal -> p=p'
    plot(x, y)                                #: last -> x y
#: hide


if __name__ == "__main__":
    bresenham(20, 10, 30, 18)                 #: [sample]
#|     bresenham($(from), $(to))
