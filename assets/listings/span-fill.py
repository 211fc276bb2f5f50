# Span fill: flood a whole run at a time, and keep one seed for each run
# beside it.

# The colors, from the top row.
PICTURE = [
#: [sample] {
    "00000000000000000",
    "00001100000111100",
    "01110010001000100",
    "01000010001000100",
    "01000001010000010",
    "01000001010000010",
    "01000000100000010",
    "01000000000000010",
    "01000000000000100",
    "01000000000000100",
    "01111111111111000",
    "00000000000000000",
#: }
#|     $(canvas)
]
WIDTH, HEIGHT = len(PICTURE[0]), len(PICTURE)
OFF_CANVAS = -1

canvas = [[int(digit) for digit in row] for row in reversed(PICTURE)]


def get_pixel(x: int, y: int) -> int:
    return canvas[y][x] if 0 <= x < WIDTH and 0 <= y < HEIGHT else OFF_CANVAS


def set_pixel(x: int, y: int, color: int) -> None:
    canvas[y][x] = color
    print(x, y)


#: show
def span_fill(x, y, fill):
    old = get_pixel(x, y)                     #: first
    if old == fill:                           #: first
        return                                #: idle
    stack = [(x, y)]                          #: first !idle
    while stack:                              #: !idle
        x, y = stack.pop()                    #: step !idle
        if get_pixel(x, y) != old:            #: !idle
            continue                          #: stay drops
        left = right = x                      #: !idle -> x=seed_x y
        while get_pixel(left - 1, y) == old:  #: !idle
            left -= 1                         #: grows_left -> left
        while get_pixel(right + 1, y) == old:  #: !idle
            right += 1                        #: grows_right -> right
        for x in range(left, right + 1):      #: !idle
            set_pixel(x, y, fill)             #: !idle
        for row in (y + 1, y - 1):            #: [sample]
#|         for row in ($(rows)):              #: !idle
            was_old = False                   #: !idle
            for x in range(left, right + 1):  #: [connect=4] !idle
#|             for x in range(left - 1, right + 2):  #: [connect=8] !idle
                is_old = get_pixel(x, row) == old  #: !idle
                if is_old and not was_old:    #: !idle
                    stack.append((x, row))    #: pushes
                was_old = is_old              #: !idle
#: hide


if __name__ == "__main__":
    span_fill(5, 4, 2)                        #: [sample]
#|     span_fill($(seed), $(fill))
