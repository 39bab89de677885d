"""Puts the figures of a diagram where material flows from left to right and downwards, in about a page's shape."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from plantbench.hmi.mimic.diagram.figures import DOWN, GRID, RIGHT, Box, Figure, Nozzle, Place, on_grid
from plantbench.plant.catalogue import Conveyor, Part

GAP = 30  # between two figures
WIDTHS = (0.96, 1.2, 1.5, 1.9, 2.5, 3.3, 4.5, 6.0)  # in pages, of which the best is taken


@dataclass
class Link:
    source: Figure
    outlet: Place
    sink: Figure
    inlet: Place
    giver: Part
    target: Part

    @property
    def start(self) -> Nozzle:
        return self.source.nozzle(self.outlet, entering=False)

    @property
    def end(self) -> Nozzle:
        return self.sink.nozzle(self.inlet, entering=True)

    @property
    def abuts(self) -> bool:
        """As the belts of one lane do."""
        belts = isinstance(self.giver, Conveyor) and isinstance(self.target, Conveyor)
        return belts and self.inlet[1] == RIGHT and not (self.giver.lift or self.target.lift)  # type: ignore[attr-defined]


def arrange(
    figures: Sequence[Figure], links: Sequence[Link], given: Mapping[Figure, tuple[float, float]], page: tuple[int, int]
) -> None:
    def lay_out(pages: float) -> Box:
        return _Sheet(figures, links, given, pages * page[0], pages * page[1]).extent

    def shrinking(pages: float) -> float:
        left, top, right, bottom = lay_out(pages)
        return max((right - left) / page[0], (bottom - top) / page[1], 1.0)

    lay_out(min(WIDTHS, key=shrinking))


class _Sheet:
    def __init__(
        self,
        figures: Sequence[Figure],
        links: Sequence[Link],
        given: Mapping[Figure, tuple[float, float]],
        width: float,
        height: float,
    ) -> None:
        self.width, self.height, self.top = width, height, 0.0  # `top` is that of the band being filled
        self.placed: dict[Figure, Box] = {}
        self.onward: dict[Figure, list[Link]] = {figure: [] for figure in figures}
        for link in links:
            self.onward[link.source].append(link)
        fed = {link.sink for link in links}
        for figure, (x, y) in given.items():
            figure.x, figure.y = on_grid(x - figure.body[0]), on_grid(y - figure.body[1])
            self.placed[figure] = figure.bounds
        for figure in given:
            self.follow(figure)
        chains = [figure for figure in figures if self.onward[figure]]
        for figure in sorted(chains, key=lambda each: (each in fed, -len(self.downstream(each)))):
            if figure not in self.placed:
                self.begin_band(figure)
                self.follow(figure)
        self.pack([figure for figure in figures if figure not in self.placed])

    @property
    def extent(self) -> Box:
        lefts, tops, rights, bottoms = zip(*self.placed.values(), strict=True) if self.placed else [[0]] * 4
        return min(lefts), min(tops), max(rights), max(bottoms)

    def downstream(self, figure: Figure) -> list[Figure]:
        found = [figure]
        for each in found:
            found += [link.sink for link in self.onward[each] if link.sink not in found]
        return found

    def begin_band(self, figure: Figure) -> None:
        """Low enough for the tallest of what will stand in line with it."""
        self.top = self.extent[3] + 2 * GAP if self.placed else 0
        in_line, rise = figure, -figure.box[1]
        for _ in range(8):
            if not (links := [each for each in self.onward[in_line] if each.outlet[1] == each.inlet[1] == RIGHT]):
                break
            in_line = links[0].sink
            rise = max(rise, links[0].inlet[0][1] - in_line.box[1])
        figure.x, figure.y = -figure.box[0], self.top + rise
        self.placed[figure] = figure.bounds

    def follow(self, figure: Figure) -> None:
        """The main way first, so that it runs straight, and then the branches."""
        waiting = self.onward[figure][::-1]
        while waiting:
            if (link := waiting.pop()).sink not in self.placed:
                self.place(link)
                waiting += self.onward[link.sink][::-1]

    def place(self, link: Link) -> None:
        figure, start = link.sink, link.start
        figure.x = figure.y = 0
        end, gap = link.end, 0 if link.abuts else GAP
        ways = {start.way, end.way}
        figure.x = start.at[0] - end.at[0] + gap * sum(way[0] for way in ways)
        figure.y = start.at[1] - end.at[1] + gap * sum(way[1] for way in ways)
        if start.way == RIGHT:
            figure.x = max(figure.x, start.at[0] + gap - figure.box[0])
        ends_here = not self.onward[figure]
        if figure.bounds[3] > self.top + self.height and link.giver.gives != "items" and not ends_here:
            figure.x, figure.y = link.source.bounds[2] + 2 * GAP - figure.box[0], self.top + GAP - figure.box[1]
        if figure.bounds[2] > self.width and start.way == RIGHT and not ends_here and link.source.bounds[0] > 2 * GAP:
            self.top = self.extent[3] + GAP
            return self.begin_band(figure)
        if start.way == DOWN and self.hindrance(figure):  # side by side, under what feeds them both
            x = figure.x
            for figure.x in [*(x + side * step for step in range(20, 400, 20) for side in (-1, 1)), x]:
                if not self.hindrance(figure):
                    break
        while below := self.hindrance(figure, link.source if link.abuts else None):
            figure.y += below
        self.placed[figure] = figure.bounds
        return None

    def hindrance(self, figure: Figure, abutting: Figure | None = None) -> float:
        """How far down it must go to clear what it overlaps."""
        left, top, right, bottom = figure.bounds
        room = GAP - GRID
        return max(
            (
                box[3] + GAP - top
                for other, box in self.placed.items()
                if other is not abutting
                and left < box[2] + room
                and box[0] < right + room
                and top < box[3] + room
                and box[1] < bottom + room
            ),
            default=0,
        )

    def pack(self, figures: Sequence[Figure]) -> None:
        """Those that no material passes go in rows: in the free corner at the bottom left, and then under the rest."""
        left, top, right, bottom = self.extent
        width = max(right - left, self.width)
        row = bottom - max((each.box[3] - each.box[1] for each in figures), default=0)
        x, y, tallest = left, max(row, top), 0.0
        for figure in figures:
            figure.x, figure.y = x - figure.box[0], y - min(figure.box[1], -2 * GRID)
            while self.hindrance(figure) or (x > left and figure.bounds[2] > left + width):
                x += 2 * GRID
                if figure.bounds[2] > left + width:
                    x, y, tallest = left, max(y + tallest, bottom) + GAP, 0.0
                figure.x, figure.y = x - figure.box[0], y - min(figure.box[1], -2 * GRID)
            self.placed[figure] = figure.bounds
            x, tallest = figure.bounds[2] + 2 * GRID, max(tallest, figure.bounds[3] - y)
