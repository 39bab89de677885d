// Draws a mimic in a shadow root, so that its ids and styles stay its own, and applies patches of numbered values.
const SVG = "http://www.w3.org/2000/svg";
const SETTLE = 0.12; // s that a level or position takes to follow its value: a little over one patch
const FRAME = matchMedia("(prefers-reduced-motion)").matches ? 240 : 30; // ms; more frames only warm the tablet
const LEAST_TEXT = 11; // px on the screen, to which the text of a shrunken drawing grows ...
const MOST_GROWN = 15.5; // ... up to this many of the drawing's units, since its lines stand 17 apart
const SHAPES = { high: "M-9-9h18v18h-18z", medium: "M0-11L11 8H-11z", low: "M0-11L11 0L0 11L-11 0z", forced: "M-8-8h16v16h-16z" };
const SIGNS = { high: "1", medium: "2", low: "3", forced: "F" };

const pair = (text) => text.trim().split(/[\s,]+/).map(Number);
const wrap = (value, period) => ((value % period) + period) % period;

function make(name, attributes, parent) {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return parent.appendChild(element);
}

function transformer(element) {
  const own = element.getAttribute("transform") ?? "";
  return (added) => element.setAttribute("transform", `${own} ${added}`);
}

function rotator(element) {
  const box = element.getBBox();
  const [x, y] = element.dataset.pivot ? pair(element.dataset.pivot) : [box.x + box.width / 2, box.y + box.height / 2];
  const transform = transformer(element);
  return (degrees) => transform(`rotate(${degrees % 360} ${x} ${y})`);
}

function traveller(element, root) {
  if (element.dataset.path) {
    const path = root.getElementById(element.dataset.path);
    const length = path.getTotalLength();
    const steps = Math.ceil(length) || 1; // looked up once: getPointAtLength is too slow for every frame
    const points = Array.from({ length: steps + 1 }, (_, i) => path.getPointAtLength((i * length) / steps));
    const riders = [...element.children].map((child) => [child, child.getAttribute("transform") ?? ""]);
    return (distance) =>
      riders.forEach(([child, own], i) => {
        const at = wrap(distance / (length || 1) + i / riders.length, 1) * steps;
        const [a, b, share] = [points[Math.floor(at)], points[Math.floor(at) + 1] ?? points[0], at % 1];
        const heading = element.dataset.upright ? 0 : (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;
        const place = `${a.x + (b.x - a.x) * share} ${a.y + (b.y - a.y) * share}`;
        child.setAttribute("transform", `translate(${place}) rotate(${heading}) ${own}`);
      });
  }
  if (!element.dataset.by) return (distance) => (element.style.strokeDashoffset = -distance % 10080);
  const [dx, dy] = pair(element.dataset.by);
  const transform = transformer(element);
  return (distance) => {
    const share = wrap(distance / (Math.hypot(dx, dy) || 1), 1);
    transform(`translate(${dx * share} ${dy * share})`);
  };
}

// A value that glides to each new target. An angle goes the short way round.
function glide(element, draw, period) {
  const seconds = Number(element.dataset.seconds) || SETTLE;
  let now, target, rate;
  return {
    set(value) {
      if (now === undefined) draw((now = value));
      target = period ? now + wrap(value - now + period / 2, period) - period / 2 : value;
      rate = Math.abs(target - now) / seconds;
    },
    step(dt) {
      if (now === target) return;
      draw((now = Math.abs(target - now) <= rate * dt ? target : now + Math.sign(target - now) * rate * dt));
    },
  };
}

// A position that adds up a speed, in simulated time.
function integrate(element, draw, scale) {
  let speed = 0, position = 0;
  draw(0);
  return {
    set(value) {
      element.classList.toggle("moving", (speed = value * scale) !== 0);
    },
    step(dt, pace) {
      if (speed && pace) draw((position += speed * dt * pace));
    },
  };
}

// What a screen reader says of a device: its title, and all that is written on it.
function nameButton(element) {
  element?.setAttribute("aria-label", `${element.dataset.title} ${element.textContent}`.replace(/\s+/g, " ").trim());
}

// The items on a belt, each known by its number, so that it glides from one place to the next.
function items(element) {
  const [length, width] = pair(element.dataset.by);
  let drawn = new Map();
  return {
    set(list) {
      const before = drawn;
      drawn = new Map();
      for (const [number, kind, back, long, aside] of list) {
        const item = before.get(number) ?? make("rect", { y: -0.3 * width, height: 0.6 * width, rx: 2 }, element);
        item.setAttribute("class", `item kind${kind % 4}`);
        item.setAttribute("width", Math.max(long * length, 2));
        item.style.transform = `translate(${back * length}px, ${aside * width}px)`;
        drawn.set(number, item);
      }
      before.forEach((item, number) => drawn.has(number) || item.remove());
    },
  };
}

function heaps(element) {
  const [length, height] = pair(element.dataset.by);
  const outline = make("path", { class: "material" }, element);
  const tops = (list) => list.map((share, i) => `L${((i + 0.5) * (length - 30)) / list.length + 24} ${-share * height}`);
  return { set: (list) => outline.setAttribute("d", `M20 0${tops(list).join("")}L${length - 6} 0z`) };
}

const BINDINGS = {
  items,
  heaps,
  on: (element) => ({ set: (on) => (element.classList.toggle("on", on), element.classList.toggle("off", !on)) }),
  show: (element) => ({ set: (shown) => element.classList.toggle("unseen", !shown) }),
  text: (element) => ({ set: (text) => ((element.textContent = text), nameButton(element.closest("[role=button]"))) }),
  level(element) {
    const cut = { bottom: 0, left: 1, top: 2, right: 3 }[element.dataset.from ?? "bottom"];
    return glide(element, (share) => {
      const insets = [0, 1, 2, 3].map((side) => (side === cut ? `${100 - share * 100}%` : "0"));
      element.style.clipPath = `inset(${insets.join(" ")}) fill-box`;
    });
  },
  move(element) {
    const [[dx, dy], transform] = [pair(element.dataset.by), transformer(element)];
    return glide(element, (share) => transform(`translate(${dx * share} ${dy * share})`));
  },
  turn: (element) => glide(element, rotator(element), 360),
  spin: (element) => integrate(element, rotator(element), 6),
  travel: (element, root) => integrate(element, traveller(element, root), 1),
};

const MARK = 11; // half a mark's width, in the drawing's units

// A place around `box` where a mark hides no text, and does not seem to belong to a neighbour.
function clearestPlace({ left, top, right, bottom }, taken, neighbours) {
  const overlap = (at, from, to) => Math.max(Math.min(at + MARK, to) - Math.max(at - MARK, from), 0);
  const hidden = ([x, y], boxes) => boxes.reduce((sum, box) => sum + overlap(x, box.left, box.right) * overlap(y, box.top, box.bottom), 0);
  const cost = (place) => hidden(place, taken) + hidden(place, neighbours) / 4;
  const [centre, middle] = [(left + right) / 2, (top + bottom) / 2];
  const places = [
    [left, middle], [right - MARK, top - 8], [right + MARK, middle], [left - MARK, middle], [centre, top - 8],
    [left, top - 8], [right - MARK, bottom + 8], [left, bottom + 8], [centre, middle],
  ];
  // A small symbol would be hidden by a mark on its edge or its centre.
  return (right - left > 5 * MARK ? places : places.slice(1, -1)).reduce((best, place) => (cost(place) < cost(best) ? place : best));
}

export default {
  template: "<div></div>",
  props: { svg: String, css: String, start: Object, interactive: Boolean, small: Boolean },
  mounted() {
    const root = this.$el.attachShadow({ mode: "open" });
    root.appendChild(document.createElement("style")).textContent = this.css;
    this.drawing = root.appendChild(new DOMParser().parseFromString(this.svg, "image/svg+xml").documentElement);
    this.bound = {};
    for (const [kind, bind] of Object.entries(BINDINGS))
      for (const element of root.querySelectorAll(`[data-${kind}]`))
        (this.bound[element.dataset[kind]] ??= []).push(bind(element, root));
    this.targets = [...root.querySelectorAll("[data-faceplate]")];
    if (this.interactive) this.targets.forEach(this.makeButton);
    // A window that closes gives the focus back to this host, since it cannot see the device inside.
    root.addEventListener("focusin", ({ target }) => (this.$el.focus = () => target.focus()));
    this.markLayer = make("g", { class: "marks" }, this.drawing);
    this.patch(this.start);
    this.resizing = new ResizeObserver(() => {
      const scale = this.drawing.getScreenCTM()?.a;
      if (scale) this.drawing.style.setProperty("--least", `${Math.min(LEAST_TEXT / scale, MOST_GROWN)}px`);
    });
    this.resizing.observe(this.$el);

    const moving = Object.values(this.bound).flat().filter((binding) => binding.step);
    let last = performance.now();
    const frame = (now) => {
      if (now - last >= (this.small ? 3 * FRAME : FRAME)) {
        const pace = document.body.classList.contains("stale") ? 0 : this.pace;
        for (const binding of moving) binding.step(Math.min(now - last, 250) / 1000, pace);
        last = now;
      }
      this.frame = requestAnimationFrame(frame);
    };
    this.frame = requestAnimationFrame(frame);
  },
  unmounted() {
    cancelAnimationFrame(this.frame);
    this.resizing.disconnect();
  },
  methods: {
    patch({ marks, locked_out, pace, ...values }) {
      for (const [index, value] of Object.entries(values)) this.bound[index]?.forEach((binding) => binding.set(value));
      this.pace = pace ?? this.pace;
      if (locked_out !== undefined) this.drawing.classList.toggle("locked-out", locked_out);
      if (marks) this.mark(marks);
    },
    makeButton(element) {
      const open = (event) => (event.stopPropagation(), event.preventDefault(), this.$emit("pick", element.dataset.faceplate));
      element.setAttribute("role", "button");
      element.setAttribute("tabindex", "0");
      nameButton(element);
      element.addEventListener("click", open);
      element.addEventListener("keydown", (event) => ["Enter", " "].includes(event.key) && open(event));
    },
    mark(marks) {
      this.markLayer.replaceChildren();
      const toDrawing = this.drawing.getScreenCTM()?.inverse();
      if (!toDrawing || !Object.keys(marks).length) return;
      const boxOf = (element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        const [from, to] = [[left, top], [right, bottom]].map((at) => new DOMPoint(...at).matrixTransform(toDrawing));
        return { left: from.x, top: from.y, right: to.x, bottom: to.y };
      };
      const taken = [...this.drawing.querySelectorAll("text")].map(boxOf);
      for (const [name, classes] of Object.entries(marks)) {
        const target = this.targets.find((element) => element.dataset.faceplate === name);
        const neighbours = this.targets.filter((element) => !element.contains(target)).map(boxOf);
        classes.forEach((names) => {
          const [x, y] = clearestPlace(boxOf(target), taken, neighbours);
          taken.push({ left: x - MARK, top: y - MARK, right: x + MARK, bottom: y + MARK });
          const place = `translate(${x} ${y})`;
          const mark = make("g", { class: `mark ${names}`, transform: place, "data-marks": name }, this.markLayer);
          const kind = names.split(" ")[0];
          make("path", { d: SHAPES[kind] }, mark);
          make("text", { y: kind === "medium" ? 6 : 4.5 }, mark).textContent = SIGNS[kind];
        });
      }
    },
  },
};
