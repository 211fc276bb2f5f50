# Flood fill: spread from a seed over every connected pixel of the seed's
# color.
import sys                                    #: [worklist=recursive]
#| from collections import deque              #: [worklist=queue]

# The colors, from the top row.
PICTURE = [
#: [sample] {
    "0000000000000",
    "0001111110000",
    "0010000001000",
    "0010000001000",
    "0100000000100",
    "0100000000010",
    "0100000000100",
    "0100000000100",
    "0111111111000",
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
def visit(x, y, old, fill):
    c = get_pixel(x, y)                       #: step !idle -> x y c=color
    if c == old:                              #: !idle
        set_pixel(x, y, fill)                 #: action=fill
        for dx, dy in NEIGHBORS:              #: !idle
            visit(x + dx, y + dy, old, fill)  #: !last


def flood_fill(x, y, fill):
    old = get_pixel(x, y)                     #: first -> old=color
    if old == fill:                           #: first -> fill
        return                                #: idle
    visit(x, y, old, fill)                    #: first !idle
#: }
#: [!worklist=recursive] {
#| def flood_fill(x, y, fill):
#|     old = get_pixel(x, y)                  #: first -> old=color
#|     if old == fill:                        #: first -> fill
#|         return                             #: idle
#|     stack = [(x, y)]                       #: [worklist=stack] first !idle
#|     while stack:                           #: [worklist=stack] !idle
#|         x, y = stack.pop()                 #: [worklist=stack] step !idle -> x y
#|     queue = deque([(x, y)])                #: [worklist=queue] first !idle
#|     while queue:                           #: [worklist=queue] !idle
#|         x, y = queue.popleft()             #: [worklist=queue] step !idle -> x y
#|         c = get_pixel(x, y)                #: !idle -> c=color
#|         if c == old:                       #: !idle
#|             set_pixel(x, y, fill)          #: action=fill
#|             for dx, dy in NEIGHBORS:       #: action=fill
#|                 stack.append((x + dx, y + dy))  #: [worklist=stack] action=fill
#|                 queue.append((x + dx, y + dy))  #: [worklist=queue] action=fill
#: }
#: hide


if __name__ == "__main__":
    sys.setrecursionlimit(WIDTH * HEIGHT + 1000)  #: [worklist=recursive]
    flood_fill(5, 4, 2)                       #: [sample]
#|     flood_fill($(seed), $(fill))
