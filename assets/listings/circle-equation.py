# The circle from its equation: work out y in each column, and round it. Where
# the circle is steep, that leaves gaps.
from math import sqrt


def plot(x: int, y: int) -> None:
    print(x, y)


def plot4(xc: int, yc: int, x: int, y: int) -> None:
    plot(xc + x, yc + y)
    plot(xc - x, yc + y)
    plot(xc + x, yc - y)
    plot(xc - x, yc - y)


#: show
def circle_equation(xc, yc, r):
    s = r * r                                 #: first -> s=square
    for x in range(r + 1):                    #: always
        y = sqrt(s - x * x)                   #: step always -> x y
        plot4(xc, yc, x, round(y))            #: always
#: hide


if __name__ == "__main__":
    circle_equation(0, 0, 10)                 #: [sample]
#|     circle_equation($(center), $(radius))
