"""Finds the way for each pipe and chute of a diagram: at right angles, round the figures, and clear of the others."""

import heapq
import math
from collections.abc import Sequence
from itertools import pairwise

from plantbench.hmi.mimic.diagram.figures import GRID, Box, Nozzle

Point = tuple[float, float]
Cell = tuple[int, int]
BEND, CROSSING, ALONG = 5, 3, 30  # what each costs, in cells of length
BORDER = 5  # cells round the figures in which a way may run
MOST_STEPS = 60_000  # of one search


class Router:
    def __init__(self, boxes: Sequence[Box]) -> None:
        self.points: list[Point] = []  # of all the ways so far
        self._boxes = [tuple(round(side / GRID) for side in box) for box in boxes]
        self._taken = {(x, y) for a, b, c, d in self._boxes for x in range(a, c + 1) for y in range(b, d + 1)}
        self._used: dict[Cell, list[tuple[bool, set[Point]]]] = {}  # whether level, and the two ends

    def route(self, start: Nozzle, end: Nozzle) -> list[Point]:
        first, last = ((round(x / GRID), round(y / GRID)) for x, y in (start.at, end.at))
        cells = self._search(first, last, start.way, end.way, {start.at, end.at})
        cells = cells or [first, (last[0], first[1]), last]  # figures that the file has placed on each other
        for here, there in pairwise(cells):
            self._used.setdefault(there, []).append((here[1] == there[1], {start.at, end.at}))
        corners = [b for a, b, c in zip(cells, cells[1:], cells[2:], strict=False) if a[0] != c[0] and a[1] != c[1]]
        points: list[Point] = [(x * GRID, y * GRID) for x, y in (first, *corners, last)]
        self.points += points
        return points

    def _search(self, first: Cell, last: Cell, way: Cell, last_way: Cell, ends: set[Point]) -> list[Cell]:
        lows = [min(box[side] for box in self._boxes) - BORDER for side in (0, 1)]
        highs = [max(box[side] for box in self._boxes) + BORDER for side in (2, 3)]
        best: dict[tuple[Cell, Cell], tuple[float, tuple[Cell, Cell] | None]] = {(first, way): (0, None)}
        waiting = [(0.0, first, way)]
        while waiting and len(best) < MOST_STEPS:
            _, cell, way = heapq.heappop(waiting)
            if cell == last:
                cells, state = [], (cell, way)
                while state:
                    cells.append(state[0])
                    state = best[state][1]  # type: ignore[assignment]
                return cells[::-1]
            for turn in [way] if cell == first else [way, way[::-1], (-way[1], -way[0])]:
                ahead = cell[0] + turn[0], cell[1] + turn[1]
                inside = lows[0] <= ahead[0] <= highs[0] and lows[1] <= ahead[1] <= highs[1]
                if not inside or (turn != last_way if ahead == last else ahead in self._taken):
                    continue
                cost = best[cell, way][0] + 1 + BEND * (turn != way) + self._toll(ahead, turn, ends)
                if cost < best.get((ahead, turn), (math.inf,))[0]:
                    best[ahead, turn] = cost, (cell, way)
                    heapq.heappush(waiting, (cost + abs(last[0] - ahead[0]) + abs(last[1] - ahead[1]), ahead, turn))
        return []

    def _toll(self, cell: Cell, way: Cell, ends: set[Point]) -> float:
        """Pipes that share an end may run as one. A way that grazes a figure costs a little more."""
        others = [level for level, theirs in self._used.get(cell, ()) if not theirs & ends]
        grazes = any((cell[0] + side * way[1], cell[1] + side * way[0]) in self._taken for side in (-1, 1))
        return sum(ALONG if level == (way[1] == 0) else CROSSING for level in others) + 0.3 * grazes
