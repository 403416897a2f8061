// Estimates with their intervals, one line for each label.
(() => {
  const distinct = (chart, field) => [...new Set(chart.entries.map((entry) => entry[field]))];

  // Round ticks of a ratio axis that cover the range, as many as there is room for.
  const ratioTicks = (low, high) => {
    if (high / low < 2.5) {
      const step = [5, 2, 1, 0.5].map((factor) => factor * 10 ** Math.floor(Math.log10((high - low) / 3))).find((size) => size <= (high - low) / 3);
      const first = Math.ceil(low / step);
      return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
    }
    const stride = Math.ceil(Math.log10(high / low) / 6);
    const factors = high / low < 12 ? [1, 1.5, 2, 3, 5, 7] : high / low < 300 ? [1, 2, 5] : [1];
    const ticks = [];
    for (let power = stride * Math.floor(Math.log10(low) / stride); 10 ** power <= high; power += stride) {
      ticks.push(...factors.map((factor) => factor * 10 ** power));
    }
    return ticks.filter((tick) => tick >= low && tick <= high);
  };

  // ECharts ticks a log axis at whole powers only, so ratios are drawn as logarithms with their own tick lines.
  const scaleOf = (chart) => {
    const place = (value) => (value === null ? null : chart.axis.logarithmic ? Math.log(Math.min(1e30, Math.max(1e-30, value))) : value);
    const all = [chart.reference, ...chart.entries.flatMap((entry) => Object.values(entry.estimate))];
    const places = all.filter((value) => value !== null).map(place);
    const [low, high] = [Math.min(...places), Math.max(...places)];
    const margin = 0.08 * (high - low || 1);
    return { place, low: low - margin, high: high + margin };
  };

  const interval = (entry, shift, color, scale, api) => {
    const at = (value, fallback) => {
      const [x, y] = api.coord([scale.place(value) ?? fallback, api.value(1)]);
      return [x, y + shift];
    };
    const { value, lower, upper } = entry.estimate;
    const [cx, cy] = at(value);
    const line = lower === null && upper === null ? [] : [at(lower, scale.low), at(upper, scale.high)];
    return {
      type: "group",
      children: [
        { type: "polyline", shape: { points: line }, style: { stroke: color, lineWidth: 2.2, fill: null } },
        { type: "circle", shape: { cx, cy, r: 5 }, style: { fill: color } },
      ],
    };
  };

  Durata.charts.forest = {
    legend: (chart) => distinct(chart, "group").map((name, color) => ({ name, color, style: "POINTS" })),
    height: (chart) => Math.max(240, 76 + distinct(chart, "label").length * Math.max(34, 16 * distinct(chart, "group").length + 12)),
    option: (chart, isShown, width) => {
      const [labels, groups, scale] = [distinct(chart, "label"), distinct(chart, "group"), scaleOf(chart)];
      const entries = chart.entries.filter((entry) => entry.estimate.value !== null && isShown(entry.group));
      const labelWidth = Math.min(0.36 * width, 7.5 * Math.max(...labels.map((label) => label.length)));
      const xAxis = { ...Durata.axis(chart.axis, false), type: "value" };
      const lines = chart.reference === null ? [] : [{ name: "", xAxis: scale.place(chart.reference) }];
      if (chart.axis.logarithmic) {
        Object.assign(xAxis, { min: scale.low, max: scale.high, axisLabel: { show: false }, splitLine: { show: false } });
        lines.unshift(...ratioTicks(Math.exp(scale.low), Math.exp(scale.high)).map((tick) => ({
          name: Durata.format(tick, 6),
          xAxis: Math.log(tick),
          lineStyle: { color: "#e4e8ec", type: "solid" },
        })));
      } else {
        xAxis.boundaryGap = ["5%", "5%"];
      }
      return {
        ...Durata.base(),
        grid: { left: labelWidth + 14, right: 20, top: 10, bottom: 46 },
        xAxis,
        yAxis: {
          type: "category",
          data: labels,
          inverse: true,
          axisLine: { show: false },
          axisTick: { show: false },
          axisLabel: { color: "#1f2933", interval: 0, width: labelWidth, overflow: "break", lineHeight: 14 },
        },
        tooltip: {
          confine: true,
          formatter: ({ dataIndex }) => {
            const { label, group, estimate } = entries[dataIndex];
            return `${Durata.escape(`${label} ${group}`)}<br><b>${Durata.withInterval(estimate.value, estimate.lower, estimate.upper)}</b>`;
          },
        },
        series: [
          // The invisible point keeps the line of no effect inside the axis.
          { type: "line", data: [[scale.place(chart.reference), 0]], symbol: "none", markLine: { ...Durata.referenceLines(lines), precision: 12, z: 1 } },
          {
            type: "custom",
            z: 6,
            encode: { x: [0, 2, 3], y: 1 },
            data: entries.map(({ label, estimate }) =>
              [scale.place(estimate.value), labels.indexOf(label), scale.place(estimate.lower ?? estimate.value), scale.place(estimate.upper ?? estimate.value)]),
            renderItem: ({ dataIndex }, api) => {
              const group = groups.indexOf(entries[dataIndex].group);
              return interval(entries[dataIndex], 14 * (group - (groups.length - 1) / 2), Durata.color(group), scale, api);
            },
          },
        ],
      };
    },
  };
})();
