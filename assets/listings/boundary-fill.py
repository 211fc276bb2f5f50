# Boundary fill: spread from a seed over any color, up to the color of the
# edge.
import sys                                    #: [worklist=recursive]
#| from collections import deque              #: [worklist=queue]

# The colors, from the top row.
PICTURE = [
#: [sample] {
    "0000000000000",
    "0011000000100",
    "0010110011100",
    "0010001100100",
    "0100000000100",
    "0100000000010",
    "0100000000010",
    "0111000001110",
    "0000111110000",
    "0000000000000",
#: }
#|     $(canvas)
]
WIDTH, HEIGHT = len(PICTURE[0]), len(PICTURE)
OFF_CANVAS = -1
NEIGHBORS = [
    (1, 0), (0, 1), (-1, 0), (0, -1),         #: [sample]
#|     $(neighbors)
]

canvas = [[int(digit) for digit in row] for row in reversed(PICTURE)]


def get_pixel(x: int, y: int) -> int:
    return canvas[y][x] if 0 <= x < WIDTH and 0 <= y < HEIGHT else OFF_CANVAS


def set_pixel(x: int, y: int, color: int) -> None:
    canvas[y][x] = color
    print(x, y)


#: show
#: [worklist=recursive] {
def boundary_fill(x, y, fill, edge):
    c = get_pixel(x, y)                       #: step always -> x y c=color
    if c not in (OFF_CANVAS, edge, fill):     #: always
        set_pixel(x, y, fill)                 #: action=fill
        for dx, dy in NEIGHBORS:              #: !idle
            boundary_fill(x + dx, y + dy, fill, edge)  #: !last
#: }
#: [!worklist=recursive] {
#| def boundary_fill(x, y, fill, edge):
#|     stack = [(x, y)]                       #: [worklist=stack] first
#|     while stack:                           #: [worklist=stack] always
#|         x, y = stack.pop()                 #: [worklist=stack] step always -> x y
#|     queue = deque([(x, y)])                #: [worklist=queue] first
#|     while queue:                           #: [worklist=queue] always
#|         x, y = queue.popleft()             #: [worklist=queue] step always -> x y
#|         c = get_pixel(x, y)                #: always -> c=color
#|         if c not in (OFF_CANVAS, edge, fill):  #: always
#|             set_pixel(x, y, fill)          #: action=fill
#|             for dx, dy in NEIGHBORS:       #: action=fill
#|                 stack.append((x + dx, y + dy))  #: [worklist=stack] action=fill
#|                 queue.append((x + dx, y + dy))  #: [worklist=queue] action=fill
#: }
#: hide


if __name__ == "__main__":
    sys.setrecursionlimit(WIDTH * HEIGHT + 1000)  #: [worklist=recursive]
    boundary_fill(6, 3, 2, 1)                 #: [sample]
#|     boundary_fill($(seed), $(fill), $(boundary))
