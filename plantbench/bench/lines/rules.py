"""What a line's rules take over from those of its members."""

from plantbench.bench.lines.members import Member
from plantbench.bench.rules.rulebook import STATES, Mark, Rulebook, Timer
from plantbench.expressions import Expression


def adopt(line: Rulebook, member: Member, book: Rulebook) -> None:
    """A requirement about a machine's production is left out, since the line may starve it or hold it back."""
    outer, names = member.outer, {*member.kind.tags, *book.timers, *book.marks}

    def spelt(own: Expression) -> Expression:
        renamed = member.expression(own, names)
        line.read.update(renamed.tags)
        return renamed

    def stands_alone(*expressions: Expression | None, seen: tuple[str, ...] = ()) -> bool:
        read = {name for each in expressions if each for name in each.tags} - {*seen}
        kept = {name: book.timers.get(name) or book.marks[name] for name in read if name in names - {*member.kind.tags}}
        return read <= names and all(stands_alone(*parts, seen=(*seen, *kept)) for parts in kept.values())

    line.normal |= set(map(outer, book.normal))
    for name, excuse in book.unless.items():
        if {*excuse.tags} <= {*member.kind.tags, *STATES} or stands_alone(excuse):
            line.unless[outer(name)] = spelt(excuse)
    line.timers |= {outer(name): Timer(*map(spelt, each)) for name, each in book.timers.items() if stands_alone(*each)}
    line.marks |= {outer(name): Mark(*map(spelt, each)) for name, each in book.marks.items() if stands_alone(*each)}
    if member.controller:
        line.untried |= set(map(outer, member.kind.faults)) - line.normal
        return
    line.advice |= set(map(outer, book.advice))
    line.run_on |= {outer(name): time for name, time in book.run_on.items()}
    line.feedback_within |= {outer(name): time for name, time in book.feedback_within.items()}
    line.fellows |= dict.fromkeys(map(outer, book.roles.outputs), tuple(map(outer, book.roles.movers)))
    for name, each in book.requirements.items():
        if stands_alone(each.when, each.then):
            line.rules[outer(name)] = book.rules[name]._replace(name=outer(name))
            then, trips = each.then and spelt(each.then), tuple(map(outer, each.trips))
            line.requirements[outer(name)] = each._replace(
                name=outer(name), when=spelt(each.when), then=then, trips=trips
            )
