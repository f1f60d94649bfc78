import shapegen as sg


def broom(n):
    return sg.Graph(n + 1, [(0, leaf) for leaf in range(1, n + 1)])
