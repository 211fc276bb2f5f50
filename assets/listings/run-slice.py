# The run-slice line: one decision draws a whole run of q or q + 1 pixels.


def plot(x: int, y: int) -> None:
    print(x, y)


#: show
def run_slice(x0, y0, xe, ye):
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
    # Runs lie along (ux, uy).
    ux, uy = (sx, 0) if dx >= dy else (0, sy)  #: first
    major, minor = max(dx, dy), min(dx, dy)   #: first
    q, r = divmod(major, minor or 1)          #: first -> q r
    n = q // 2                                #: first -> n=half
    p = major - 2 * minor * n                 #: first -> p
    for _ in range(minor):                    #: step always
        if p > 0:                             #: [tie=diagonal] !last -> p
#|         if p >= 0:                         #: [tie=straight] !last -> p
            n += 1                            #: long -> n=length
            p -= 2 * minor                    #: long -> p=p_between
        for i in range(n):                    #: !last -> n=length
            plot(x + i * ux, y + i * uy)      #: !last
        x += (n - 1) * ux + sx                #: !last -> x=x'
        y += (n - 1) * uy + sy                #: !last -> y=y'
        n = q                                 #: !last -> n=q
        p += 2 * r                            #: !last -> p=p'
    n = abs(xe - x) + abs(ye - y) + 1         #: last -> n=length
    for i in range(n):                        #: last
        plot(x + i * ux, y + i * uy)          #: last
#: hide


if __name__ == "__main__":
    run_slice(0, 1, 17, 6)                    #: [sample]
#|     run_slice($(from), $(to))
