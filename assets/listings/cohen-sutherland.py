# Cohen-Sutherland line clipping: cut the line at one edge after another,
# until the outcodes of its ends accept or reject it.
from fractions import Fraction

XMIN, YMIN = 4, 4                             #: [sample]
#| XMIN, YMIN = $(window.xmin), $(window.ymin)
XMAX, YMAX = 13, 8                            #: [sample]
#| XMAX, YMAX = $(window.xmax), $(window.ymax)
LEFT, RIGHT, BOTTOM, TOP = 1, 2, 4, 8
EDGES = [LEFT, RIGHT, BOTTOM, TOP]            #: [sample]
#| EDGES = [$(edges)]


def keep(x: Fraction, y: Fraction) -> None:
    print(f"{float(x):.12g} {float(y):.12g}")


#: show
def outcode(x, y):
    code = LEFT if x < XMIN else 0            #: always
    code |= RIGHT if x > XMAX else 0          #: always
    code |= BOTTOM if y < YMIN else 0         #: always
    code |= TOP if y > YMAX else 0            #: always
    return code                               #: always


def cohen_sutherland(x0, y0, x1, y1):
    dx, dy = x1 - x0, y1 - y0                 #: first -> dx dy
    while True:
        code0 = outcode(x0, y0)               #: step always -> code0
        code1 = outcode(x1, y1)               #: always -> code1
        if (code0 | code1) == 0:              #: always
            return [(x0, y0), (x1, y1)]       #: action=accept
        if (code0 & code1) != 0:              #: !action=accept
            return []                         #: action=reject
        code = code0 or code1                 #: !last -> code
        edge = next(e for e in EDGES if code & e)  #: !last
        if edge in (LEFT, RIGHT):             #: !last
            x = XMIN if edge == LEFT else XMAX  #: upright -> x
            y = y0 + (x - x0) * Fraction(dy, dx)  #: upright -> y
        else:                                 #: !last !upright
            y = YMIN if edge == BOTTOM else YMAX  #: !last !upright -> y
            x = x0 + (y - y0) * Fraction(dx, dy)  #: !last !upright -> x
        if code0 != 0:                        #: !last
            x0, y0 = x, y                     #: cuts_start -> x0=x y0=y
        else:                                 #: !last !cuts_start
            x1, y1 = x, y                     #: !last !cuts_start -> x1=x y1=y
#: hide


if __name__ == "__main__":
    for x, y in cohen_sutherland(1, 1, 17, 9):  #: [sample]
#|     for x, y in cohen_sutherland($(from), $(to)):
        keep(x, y)
