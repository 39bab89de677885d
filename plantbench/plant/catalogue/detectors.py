"""What sees, weighs or works on the items of a conveyor."""

from plantbench.plant.catalogue.conveyors import Beside, Conveyor, check_kinds
from plantbench.plant.catalogue.part import Powered, Stage, link, option
from plantbench.plant.declarations import fault, remedy
from plantbench.plant.parameters import assumed, design
from plantbench.plant.ports import Item
from plantbench.plant.tags import actuator, counter, sensor

EDGE = 0.03  # m from an item's end within which a chattering beam flickers


class Eye(Beside):
    """A photo-eye across a conveyor. With `sees`, it is a proximity switch or a reader that knows those kinds."""

    signs = {"dirty": "Dust covers its lens.", "chatter": "Its bracket is loose."}
    stage = Stage.SENSOR

    height: float = design(0.0, "m", "Least height that breaks its beam", (0, 10), "mm")
    sees: tuple[str, ...] = option("The kinds that it sees; by default all")

    blocked: bool = sensor("Item present")
    count: int = counter("Items seen")

    def build(self) -> None:
        super().build()
        check_kinds(self, "sees")
        self._dirty = self._chatters = False
        self._random = self.machine.random(self.name)

    def step(self, dt: float) -> None:
        belt = self.belt
        item = belt.lane.over(place := belt.start + self.at)
        seen = item is not None and item.height >= self.height and (not self.sees or item.kind in self.sees)
        if self._chatters and item and seen and min(item.front - place, place - item.front + item.length) < EDGE:
            seen = self._random.random() < 0.5
        seen = seen or self._dirty
        if seen != self.blocked:
            self.blocked, self.count = seen, self.count + seen

    @fault("Its lens is dirty, so that it sees an item where there is none")
    def dirty(self, present: bool) -> None:
        self._dirty = present

    @fault("It chatters at the ends of each item")
    def chatter(self, present: bool) -> None:
        self._chatters = present

    @remedy("Wipe its lens", mends="dirty", reaches_in=False)
    def wipe(self) -> str:
        return "The lens is clean."


class Scale(Beside):
    """A weighing stretch of a conveyor. It bears the share of each item that is on it."""

    signs = {"dirty": "Dirt lies on its platform."}
    stage = Stage.SENSOR

    length: float = design(0.5, "m", "Length of its platform, about its place", (0.01, 50))
    capacity: float = design(20.0, "kg", "The most that it reads", (0.001, 1e5))

    weight: float = sensor("Weight", unit="kg", range=(0, 1))

    def build(self) -> None:
        super().build()
        self._dirt = 0.0

    def span(self, pin: str) -> tuple[float, float] | None:
        return 0.0, self.capacity

    def step(self, dt: float) -> None:
        low, high = self.place - self.length / 2, self.place + self.length / 2
        weight = self._dirt * self.capacity
        for item in self.belt.lane.between(low, high):
            weight += item.mass * (min(item.front, high) - max(item.front - item.length, low)) / item.length
        self.weight = min(weight, self.capacity)

    @fault("Dirt lies on its platform", value=0.05, unit="of its capacity", range=(0, 1))
    def dirty(self, share: float) -> None:
        self._dirt = share


class Station(Powered, Beside):
    """Does a cycle of work when it is started. At a conveyor it holds the item there meanwhile, and may change it."""

    alarms = {"error": "Cycle not finished"}

    belt: Conveyor = link("The conveyor that it stands at", Conveyor)
    cycle_time: float = design(3.0, "s", "Time of one cycle", (0.01, 86400))
    patience: float = assumed(2.0, "", "Cycle times after which it gives up, with an error", (1, 100))
    works: str = option("Whether a pulse starts a whole cycle", "from a pulse", "while started")
    makes: tuple[str, ...] = option("The kind that it turns an item into")

    start: bool = actuator("Start a cycle", role="moves")
    busy: bool = sensor("Busy")
    done: bool = sensor("Done, until the next cycle")
    error: bool = sensor("Error, until the next cycle")
    count: int = counter("Cycles done")

    def build(self) -> None:
        super().build()
        if len(self.makes) > 1:
            raise self.refusal("makes", "it makes one kind")
        self._started = self._hangs = False
        self._worked = 0.0
        self._item: Item | None = None

    def step(self, dt: float) -> None:
        powered = self.supply and self.machine.energised
        if self.start and not self._started and not self.busy and powered:
            self._item = self.belt.lane.over(self.place) if self.belt else None
            self.done, self._worked = False, 0.0
            self.error = bool(self.belt) and self._item is None
            self.busy = not self.error
        self._started = self.start
        if self.busy:
            if self._item:  # a clamp that holds it may let go
                self._item.holder = self._item.holder or self
            self._worked += dt
            let_go = not self.start and self.works == "while started"
            if self._worked >= self.cycle_time - dt / 2 and not self._hangs:
                self._end(done=True)
            elif not powered or let_go or self._worked >= self.patience * self.cycle_time:
                self._end(done=False)

    def _end(self, done: bool) -> None:
        self.busy, self.done, self.error, self.count = False, done, not done, self.count + done
        if self._item and self._item.holder is self:
            self._item.holder = None
        if self._item and done and self.makes and self.belt.lane.over(self.place) is self._item:
            self._item.kind = self.makes[0]

    @fault("It never finishes its cycle")
    def never_done(self, present: bool) -> None:
        self._hangs = present
