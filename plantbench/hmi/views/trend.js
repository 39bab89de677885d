import { echarts } from "nicegui-echart";

const AXIS = 24; // px under the lanes, for the times
const REDRAW = 500; // ms
const RELOAD = 400; // appended points, after which the history is asked for a thinned window
const SHORTEST = 2000; // ms

const two = (number) => String(number).padStart(2, "0");

function clock(stamp, withDate) {
  const at = new Date(stamp);
  const minute = `${two(at.getHours())}:${two(at.getMinutes())}`;
  return withDate ? `${at.getFullYear()}-${two(at.getMonth() + 1)}-${two(at.getDate())} ${minute}` : `${minute}:${two(at.getSeconds())}`;
}

// The pen's scale, widened to round ends where what is on show runs past it.
function extent(points, scale) {
  let [low, high] = scale;
  for (const [, value] of points) [low, high] = [Math.min(low, value), Math.max(high, value)];
  const step = 10 ** Math.floor(Math.log10(high - low || 1)) / (String(high - low).startsWith("1") ? 5 : 1);
  const tidy = (value) => Number(value.toPrecision(6));
  if (low < scale[0]) low = tidy(Math.floor(low / step + 0.05) * step);
  if (high > scale[1]) high = tidy(Math.ceil(high / step) * step);
  return [low, high > low ? high : low + 1];
}

export default {
  template: `
    <div role="group" :aria-label="words.title">
      <div class="trend-tools" v-if="explore">
        <button class="button" @click="shift(-0.5)">{{ words.back }}</button>
        <button class="button" @click="shift(0.5)" :aria-disabled="following">{{ words.forward }}</button>
        <button class="button" @click="zoom(0.5)">{{ words.in }}</button>
        <button class="button" @click="zoom(2)">{{ words.out }}</button>
        <button class="button" v-for="[name, ms] in spans" @click="show(now - ms, now)" :aria-pressed="Math.round(width) === ms">{{ name }}</button>
        <button class="button" @click="show(now - width, now)" :aria-pressed="following">{{ words.now }}</button>
      </div>
      <div class="trend-body">
        <div class="trend-legend">
          <div v-for="(lane, i) in lanes" :style="{ flex: weight(lane) }" :class="{ digital: lane.digital }" :data-tag="lane.tag">
            <span class="name" :title="lane.name">{{ lane.name }}</span>
            <span class="marks">
              <span class="value">{{ readings[i] }}</span>
              <span class="mark forced" role="img" :aria-label="words.forced" v-if="forced[i] && following && cursor === null">F</span>
            </span>
          </div>
          <time>{{ cursorTime }}</time>
        </div>
        <div class="trend-plot" tabindex="0" @keydown="key" @pointermove="point" @pointerdown="point"
             @pointerleave="$event.pointerType === 'mouse' && place(null)" @blur="place(null)">
          <div ref="chart"></div><div class="trend-cursor" v-if="cursor !== null" :style="{ left: cursor + 'px' }"></div>
          <div class="trend-alarm" v-for="mark in marks" :style="{ left: mark.left + 'px' }">
            <span class="mark" :class="['high', 'medium', 'low'][mark.priority - 1]" role="img" :title="mark.text" :aria-label="mark.text">{{ mark.priority }}</span>
          </div>
          <p class="trend-said" v-if="pointed.length"><span v-for="mark in pointed">{{ mark.text }}</span></p>
        </div>
      </div>
    </div>`,
  props: { lanes: Array, opening: Array, reach: Number, explore: Boolean, words: Object },
  data() {
    const spans = [["2 min", 12e4], ["15 min", 9e5], ["1 h", 36e5], ["8 h", 288e5], ["24 h", 864e5]];
    const [start, end, now, following] = this.opening;
    return { now, end, width: end - start, following, cursor: null, cursorTime: "", readings: [], forced: [], marks: [], spans };
  },
  computed: {
    pointed() {
      return this.cursor === null ? [] : this.marks.filter((mark) => Math.abs(mark.left - this.cursor) < 12).slice(0, 4);
    },
  },
  mounted() {
    this.series = this.lanes.map(() => []);
    this.alarms = [];
    this.appended = Infinity; // the first point, which shows that the socket is up, asks for the history
    this.chart = echarts.init(this.$refs.chart);
    this.chart.on("datazoom", () => {
      const { startValue, endValue } = this.chart.getOption().dataZoom[0];
      this.show(startValue, endValue);
    });
    this.resizing = new ResizeObserver(() => (this.chart.resize(), this.draw()));
    this.resizing.observe(this.$refs.chart);
    this.timer = setInterval(() => this.following && !document.hidden && this.draw(), REDRAW);
  },
  beforeUnmount() {
    clearInterval(this.timer);
    clearTimeout(this.asking);
    this.resizing.disconnect();
    this.chart.dispose();
  },
  methods: {
    weight: (lane) => (lane.digital ? 1 : 2),
    load(series, alarms) {
      this.alarms = alarms.sort((a, b) => b.priority - a.priority); // the most urgent on top
      // What was appended since the last stored sample is kept.
      this.series = series.map((points, i) => {
        const last = points.at(-1)?.[0] ?? 0;
        return points.concat(this.series[i].slice(-20).filter(([stamp]) => stamp > last));
      });
      this.draw();
    },
    append(stamp, values, forced) {
      this.now = stamp;
      this.forced = forced;
      if (this.following) this.end = stamp;
      values.forEach((value, i) => this.series[i].push([stamp, value]));
      if (++this.appended > RELOAD) this.ask();
    },
    ask() {
      this.appended = 0;
      this.$emit("window", this.end - this.width, this.end, this.following);
    },
    show(start, end) {
      this.width = Math.min(Math.max(end - start, SHORTEST), this.reach);
      this.following = end >= this.now - this.width / 200;
      this.end = this.following ? this.now : Math.max(end, this.now - this.reach + this.width);
      clearTimeout(this.asking);
      this.asking = setTimeout(this.ask, 120);
    },
    shift(share) {
      this.show(this.end + (share - 1) * this.width, this.end + share * this.width);
    },
    zoom(factor) {
      const end = this.following ? this.end : this.end + ((factor - 1) * this.width) / 2;
      this.show(end - factor * this.width, end);
    },
    key(event) {
      const [step, last] = [{ ArrowLeft: -8, ArrowRight: 8 }[event.key], this.chart.getWidth() - 26];
      if (step) this.place(Math.min(Math.max((this.cursor ?? last) + step, 48), last));
    },
    point(event) {
      this.place(event.clientX - this.$refs.chart.getBoundingClientRect().left);
    },
    place(cursor) {
      this.cursor = cursor;
      this.read();
    },
    figure(value, digits) {
      return value.toFixed(digits).replace(/^-([0.]*)$/, "$1").replace(".", this.words.point).replace("-", "−");
    },
    read() {
      const pointed = this.cursor !== null && this.lanes.length > 0;
      const at = pointed ? Math.min(this.chart.convertFromPixel({ xAxisIndex: 0 }, this.cursor), this.end) : this.end;
      this.cursorTime = pointed || this.explore ? `${clock(at, true)}:${two(new Date(at).getSeconds())}` : "";
      this.readings = this.lanes.map((lane, i) => {
        const value = this.series[i].findLast(([stamp]) => stamp <= at)?.[1] ?? null;
        if (value === null) return "–";
        return lane.digital ? this.words[value ? "on" : "off"] : `${this.figure(value, lane.digits)} ${lane.unit}`;
      });
    },
    draw() {
      if (!this.lanes.length || this.chart.getHeight() <= AXIS) return;
      const colour = (name) => getComputedStyle(this.$el).getPropertyValue(name);
      const [rule, quiet, live, field, band] = ["--rule", "--quiet", "--live", "--field", "--band"].map(colour);
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      const unit = (this.chart.getHeight() - AXIS) / this.lanes.reduce((sum, lane) => sum + this.weight(lane), 0);
      const [start, days] = [this.end - this.width, this.width > 72e6];
      const option = { animation: false, textStyle: { fontFamily: "Roboto" }, grid: [], xAxis: [], yAxis: [], series: [] };
      let top = 0;
      this.lanes.forEach((lane, i) => {
        const [height, last] = [unit * this.weight(lane), i === this.lanes.length - 1];
        const [min, max] = lane.digital ? [-0.2, 1.2] : extent(this.series[i].filter(([t]) => t >= start && t <= this.end), lane.scale);
        option.grid.push({ left: 48, right: 26, top: top + 4, height: height - 8, show: true, backgroundColor: field, borderColor: rule, outerBoundsMode: "none" });
        top += height;
        option.xAxis.push({
          type: "time", gridIndex: i, min: this.now - this.reach, max: this.now, splitNumber: Math.max(2, this.chart.getWidth() / (rem * (days ? 16 : 11))),
          axisLine: { show: false }, axisTick: { show: false }, splitLine: { show: true, lineStyle: { color: rule, opacity: 0.5 } },
          axisLabel: { show: last, color: quiet, fontSize: 0.86 * rem, hideOverlap: true, formatter: (stamp) => clock(stamp, days) },
        });
        option.yAxis.push({
          gridIndex: i, min, max, interval: max - min, splitLine: { show: false },
          axisLabel: {
            show: !lane.digital, color: quiet, fontSize: 0.86 * rem, verticalAlignMinLabel: "bottom", verticalAlignMaxLabel: "top", margin: 5,
            formatter: (value) => String(value).replace(".", this.words.point).replace("-", "−"),
          },
        });
        const bands = lane.normal ? [lane.normal.map((yAxis) => ({ yAxis }))] : [];
        option.series.push({
          type: "line", xAxisIndex: i, yAxisIndex: i, data: this.series[i], step: lane.stepped && "end", symbol: "none", silent: true,
          lineStyle: { color: live, width: 1.5 }, markArea: { silent: true, itemStyle: { color: band, opacity: 0.6 }, data: bands },
          markLine: { symbol: "none", label: { show: false }, lineStyle: { color: rule, type: "solid" }, data: min < 0 && !lane.digital ? [{ yAxis: 0 }] : [] },
        });
      });
      const xAxisIndex = this.lanes.map((_, i) => i);
      option.dataZoom = [{ type: "inside", xAxisIndex, startValue: start, endValue: this.end, filterMode: "none", disabled: !this.explore, minValueSpan: SHORTEST }];
      this.chart.setOption(option);
      const shown = this.alarms.filter(({ stamp }) => stamp >= start && stamp <= this.end);
      this.marks = shown.map((alarm) => ({ ...alarm, left: this.chart.convertToPixel({ xAxisIndex: 0 }, alarm.stamp) }));
      this.read();
    },
  },
};
