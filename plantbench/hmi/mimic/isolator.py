"""The isolator and its padlock, which every mimic gets in a strip above its drawing. mimic.css opens and locks it."""

from xml.etree.ElementTree import Element, fromstring

from plantbench.hmi.words import Words, phrase

WIDTH, HEIGHT = 960, 40  # of the strip, which is scaled to the drawing's width
TEXTS = phrase("Supply"), phrase("Isolator"), phrase("To the machine"), phrase("Locked out: no supply")
_STRIP = """<g class="isolator">
  <text class="note end" x="62" y="27"/><path class="wire on mains" d="M70 22h60"/>
  <circle class="solid" cx="130" cy="22" r="2.5"/><path class="wire on" d="M170 15v14M170 22h150"/>
  <text class="label" x="182" y="15"/><text class="note" x="328" y="27"/>
  <path class="wire on blade" d="M130 22h40"/>
  <g class="padlock">
    <path class="wire on mains" d="M130 22l35-18"/>
    <path class="line" d="M144 27v-3a5 5 0 0 1 10 0v3"/>
    <rect class="solid" x="141" y="27" width="16" height="12" rx="2"/>
    <text class="word" x="450" y="27"/>
  </g>
</g>"""


def add_isolator(root: Element, box: list[float], _: Words) -> None:
    """`box` is the drawing's viewBox."""
    left, top, width, height = box
    strip, scale = fromstring(_STRIP), width / WIDTH
    for element, text in zip(strip.iter("text"), TEXTS, strict=True):
        element.text = _(text)
    strip.set("transform", f"translate({left:g} {top - HEIGHT * scale:g}) scale({scale:g})")
    root.append(strip)
    root.set("viewBox", f"{left:g} {top - HEIGHT * scale:g} {width:g} {height + HEIGHT * scale:g}")
