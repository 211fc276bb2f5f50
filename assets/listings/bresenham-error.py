# Bresenham's line in its error form: one loop for all eight octants.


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
    err = dx - dy                             #: first -> err
    while x != xe or y != ye:                 #: step always
        plot(x, y)                            #: !last -> x y
        e2 = 2 * err                          #: !last -> e2
        if e2 >= -dy:                         #: [tie=diagonal] !last -> e2 dy
#|         if e2 > -dy:                       #: [tie=straight] !last -> e2 dy
            err -= dy                         #: moves_x -> err=err_between
            x += sx                           #: moves_x -> x=x_next
        if e2 <= dx:                          #: [tie=diagonal] !last -> e2 dx
#|         if e2 < dx:                        #: [tie=straight] !last -> e2 dx
            err += dx                         #: moves_y -> err=err'
            y += sy                           #: moves_y -> y=y_next
    plot(x, y)                                #: last -> x y
#: hide


if __name__ == "__main__":
    bresenham(20, 10, 30, 18)                 #: [sample]
#|     bresenham($(from), $(to))
