// A long list in pieces. It says which of them are in sight, and only those are filled.
export default {
  template: `
    <div class="pieces live" tabindex="0">
      <div v-for="(piece, at) in outline" :key="at" :data-at="at" class="piece">
        <h2 v-if="piece.title">{{ piece.title }}</h2>
        <div v-if="!filled[at]" :style="{ height: heights[at] ?? (piece.drawn ? '8rem' : piece.lines * 1.5 + 'rem') }"></div>
        <div v-else-if="piece.drawn" class="filled picture" v-html="filled[at]"></div>
        <div v-else class="filled">
          <div v-for="[label, spans, more] in filled[at]" class="row">
            <span class="label" :title="more">{{ label }}</span>
            <code><span v-for="[kind, text] in spans" :class="kind">{{ text }}</span></code>
          </div>
        </div>
      </div>
    </div>`,
  props: { outline: Array, filled: Object },
  created() {
    this.heights = {}; // as last filled, so that emptying a piece moves nothing
  },
  mounted() {
    const inSight = new Set();
    this.tell = () => this.$emit("sight", document.hidden ? [] : [...inSight].sort((a, b) => a - b));
    this.observer = new IntersectionObserver((changes) => {
      for (const { target, isIntersecting } of changes) inSight[isIntersecting ? "add" : "delete"](+target.dataset.at);
      this.tell();
    }, { root: this.$el, rootMargin: "200px 100000px" }); // a drawing may reach far to the right of its piece
    for (const piece of this.$el.children) this.observer.observe(piece);
    document.addEventListener("visibilitychange", this.tell);
    this.repeat = setInterval(this.tell, 1000); // what is said while the socket is down may be lost
  },
  beforeUpdate() {
    for (const each of this.$el.querySelectorAll(".filled"))
      if (each.offsetHeight) this.heights[each.parentElement.dataset.at] = `${each.getBoundingClientRect().height}px`;
  },
  updated() {
    for (const svg of this.$el.querySelectorAll("svg")) {
      svg.style.minWidth = `${0.75 * svg.getAttribute("width")}px`; // it shrinks to fit, as long as it can be read
      svg.ariaLabel = [...svg.querySelectorAll("text")].map((text) => text.textContent).join(" ");
    }
  },
  unmounted() {
    this.observer.disconnect();
    clearInterval(this.repeat);
    document.removeEventListener("visibilitychange", this.tell);
  },
};
