"""Translation. A catalogue is a YAML file of English phrases, each with its translation."""

import math
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from plantbench import yamlfile
from plantbench.bench.loading import load_machine
from plantbench.bench.lookup import phrase_files
from plantbench.hmi.signals import digits_for
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.cause import Cause
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import Tag, Value

SHIPPED = Path(__file__).parent / "languages"
_GAP = re.compile(r"\{(\w+)\}")


def phrase(english: str) -> str:
    """Marks text that is translated later, so that it is listed for translators."""
    return english


class Words:
    """One language. Call it with an English phrase, and the values for its `{gaps}`; unknown phrases stay English."""

    def __init__(self, code: str = "en") -> None:
        self.code = code
        self.phrases: dict[str, str] = {}  # by the English in lower case
        self._templates: list[str] = []  # the English phrases with gaps, the most exact first

    def read(self, path: Path) -> None:
        for key, value in yamlfile.load(path).pairs():
            if value.kind == "empty" or not value.text():
                continue
            english, translation = key.text(), value.text()
            gaps = _GAP.findall(english)
            if set(gaps) != set(_GAP.findall(translation)):
                raise value.error(f"the translation must have the same {{gaps}} as {english!r}")
            self.phrases[english.lower()] = translation
            if gaps and _GAP.sub("", english):
                self._templates.append(english)
        self._templates.sort(key=lambda template: -len(_GAP.sub("", template)))

    def __call__(self, english: str, /, **values: object) -> str:
        phrase = self.phrases.get(english.lower(), english)
        return _GAP.sub(lambda gap: str(values.get(gap[1], gap[0])), phrase) if values else phrase

    def agreeing(self, english: str, noun: str) -> str:
        """A word that describes `noun`. A catalogue may give `Gender of valve: feminine` and `Open (feminine)`."""
        gender = self.phrases.get(f"gender of {noun}".lower())
        return self.phrases.get(f"{english} ({gender})".lower()) or self(english)

    def sentence(self, english: str) -> str:
        """Translate text whose gaps are already filled.

        A `Cause` brings its template. Other text, such as a line of the history, is matched against the phrases.
        """
        if isinstance(english, Cause) and english.template.lower() in self.phrases:
            values = {
                gap: self.sentence(text) if isinstance(text, Cause) else self(text)
                for gap, text in english.values.items()
            }
            return self(english.template, **values)
        if english.lower() not in self.phrases:
            for template in self._templates:
                if match := _pattern(template).fullmatch(english):
                    filled = zip(_GAP.findall(template), match.groups(), strict=True)
                    return self(template, **{gap: self.sentence(text) for gap, text in filled})
        return self(english)

    @property
    def name(self) -> str:
        return self.phrases.get("language name", "English" if self.code == "en" else self.code)

    @property
    def point(self) -> str:
        return self.phrases.get("decimal mark", ".")

    def number(self, value: float, digits: int = 0, unit: str = "") -> str:
        if not math.isfinite(value):
            return "?"
        figure = f"{value:z.{digits}f}".replace(".", self.point).replace("-", "−")
        return f"{figure}\u00a0{self(unit)}" if unit else figure

    def reading(self, tag: Tag, value: Value, scale: tuple[float, float] | None = None) -> str:
        if tag.type is bool:
            return self("On") if value else self("Off")
        return self.number(value, digits_for(tag, scale), tag.unit)


@cache
def _pattern(template: str) -> re.Pattern[str]:
    """Beside one bare word a gap takes only a figure, or `{time} left` would be found in `No grit left`."""
    fixed = _GAP.split(template)[::2]
    gap = r"([-−]?\d[\d.,:]*)" if "".join(fixed).strip().isalpha() else "(.{1,80}?)"
    return re.compile(gap.join(map(re.escape, fixed)))


def load_languages(machines: Iterable[MachineType] = (), extra: Path | None = None) -> dict[str, Words]:
    """Reads the HMI's own `CODE/*.yaml`, then each machine's catalogues, then `CODE/*.yaml` in `extra`.

    The built-in machines' are always read, since the history may hold their events and any machine may use their words.
    """
    files = [(path.parent.name, path) for path in sorted(SHIPPED.glob("*/*.yaml"))]
    files += dict.fromkeys(file for kind in (*map(load_machine, BUILT_IN), *machines) for file in phrase_files(kind))
    if extra:
        files += [(path.parent.name, path) for path in sorted(extra.glob("*/*.yaml"))]
    languages = {"en": Words()}
    for code, path in files:
        languages.setdefault(code.lower(), Words(code.lower())).read(path)
    return languages
