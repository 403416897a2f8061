// Curves, points and histograms on two axes.
(() => {
  const isSteps = (series) => series.style.endsWith("STEPS");
  const isStacked = (series) => series.style === "STACKED_STEPS";
  const isPoints = (series) => series.style === "POINTS";

  // A series that draws itself in one piece, clipped to the axes.
  const drawing = (series, data, draw) => ({
    type: "custom",
    name: series.name,
    clip: true,
    silent: true,
    z: 1,
    data,
    renderItem: (item, api) => (item.dataIndexInside === 0 ? { type: "group", children: draw(api) } : null),
  });

  // Far-off coordinates make a canvas drop the whole shape.
  const pixel = (api, x, y) => api.coord([x, y]).map((value) => Math.max(-1e4, Math.min(1e4, value)));

  const bandRuns = (series) => {
    const runs = [[]];
    series.x.forEach((x, i) => {
      const [lower, upper] = [series.lower[i], series.upper[i]];
      if (x === null || lower == null || upper == null) return runs.push([]);
      const run = runs[runs.length - 1];
      run.push([x, lower, upper]);
      if (isSteps(series) && series.x[i + 1] != null) run.push([series.x[i + 1], lower, upper]);
    });
    return runs.filter((run) => run.length > 1);
  };

  const band = (series, api) =>
    bandRuns(series).map((run) => ({
      type: "polygon",
      shape: { points: [...run.map(([x, y]) => pixel(api, x, y)), ...run.map(([x, , y]) => pixel(api, x, y)).reverse()] },
      style: { fill: Durata.color(series.color), opacity: isStacked(series) ? 0.6 : 0.14 },
    }));

  const errorBars = (series, api) =>
    series.x.flatMap((x, i) =>
      series.lower[i] == null || series.upper[i] == null
        ? []
        : [{
            type: "polyline",
            shape: { points: [pixel(api, x, series.lower[i]), pixel(api, x, series.upper[i])] },
            style: { stroke: Durata.color(series.color), lineWidth: 1.2, fill: null },
          }]);

  const bars = (series, api) =>
    series.y.map((y, i) => {
      const [left, top] = pixel(api, series.x[i], y ?? 0);
      const [right, bottom] = pixel(api, series.x[i + 1], 0);
      return {
        type: "rect",
        shape: { x: left, y: top, width: Math.max(0.5, right - left - 1), height: bottom - top },
        style: { fill: Durata.color(series.color), opacity: 0.35 },
      };
    });

  const marks = (series, api) =>
    series.x.flatMap((x, i) => {
      if (series.y[i] == null) return [];
      const [left, top] = pixel(api, x, series.y[i]);
      return [{ type: "line", shape: { x1: left, y1: top - 4.5, x2: left, y2: top + 4.5 }, style: { stroke: Durata.color(series.color), lineWidth: 1.2 } }];
    });

  const text = (content, x, y, style) => ({
    type: "text",
    style: { text: content, x, y, fill: "#566270", fontSize: 12, fontFamily: Durata.base().textStyle.fontFamily, verticalAlign: "middle", ...style },
  });

  // Shapes in and around the axes, which get the axes' rectangle.
  const overlay = (draw) => ({
    type: "custom",
    silent: true,
    z: 0,
    data: [[null, null]],
    renderItem: (item, api) => ({ type: "group", children: draw(api, item.coordSys) }),
  });

  // ECharts ticks an axis evenly. A label that would touch the one before it is left out.
  const ownTicks = (axis, vertical) =>
    overlay((api, box) => {
      let last = -Infinity;
      return axis.ticks.filter((tick) => tick.label !== "").flatMap((tick) => {
        const at = api.coord([tick.value, tick.value])[vertical ? 1 : 0];
        const shape = vertical ? { x1: box.x, y1: at, x2: box.x + box.width, y2: at } : { x1: at, y1: box.y, x2: at, y2: box.y + box.height };
        const line = { type: "line", shape, style: { stroke: "#e4e8ec" } };
        if (Math.abs(at - last) < (vertical ? 14 : 8 + 7 * tick.label.length)) return [line];
        last = at;
        return [line, vertical ? text(tick.label, box.x - 8, at, { align: "right" }) : text(tick.label, at, box.y + box.height + 14, { align: "center" })];
      });
    });

  const COUNT_ROW = 18;
  const countsHeight = (chart) => (chart.counts.rows.length === 0 ? 0 : COUNT_ROW * (chart.counts.rows.length + 1));
  const countText = (value) => (value >= 1e7 ? `${Math.round(value / 1e6)}M` : value >= 1e5 ? `${Math.round(value / 1e3)}k` : Durata.format(value >= 100 ? Math.round(value) : value, 3));

  const counts = (chart, isShown, labelWidth) =>
    overlay((api, box) => {
      const top = box.y + box.height + 52;
      const rows = chart.counts.rows.filter((row) => isShown(row.name));
      return [
        text(chart.counts.title, 4, top, { fill: "#1f2933", fontWeight: 600 }),
        ...rows.flatMap((row, r) => {
          const [y, fill] = [top + COUNT_ROW * (r + 1), Durata.color(row.color)];
          return [
            text(row.name, 4, y, { fill, width: labelWidth, overflow: "truncate" }),
            ...row.x.map((x, i) => text(countText(row.y[i]), api.coord([x, 0])[0], y, { fill, align: "center" })),
          ];
        }),
      ];
    });

  const build = (series) => {
    const data = series.x.map((x, i) => [x, (isStacked(series) ? series.upper : series.y)[i] ?? null]);
    if (series.style === "BARS") return [drawing(series, data.map(([x, y]) => [x, y ?? 0]), (api) => bars(series, api))];
    if (series.style === "MARKS") return [drawing(series, data, (api) => marks(series, api))];
    const color = Durata.color(series.color);
    const line = {
      type: isPoints(series) ? "scatter" : "line",
      name: series.name,
      data,
      color,
      z: series.style === "LINE" ? 4 : 3,
      step: isSteps(series) ? "end" : false,
      symbol: series.style.endsWith("POINTS") ? "circle" : "none",
      symbolSize: data.length > 150 ? 4 : 7,
      itemStyle: { opacity: isPoints(series) && data.length > 40 ? 0.55 : 1 },
      lineStyle: {
        width: { THIN_STEPS: 1, THIN_LINE: 1, STACKED_STEPS: 1, DASHED: 1.5 }[series.style] ?? 2.2,
        type: series.style === "DASHED" ? "dashed" : "solid",
      },
      emphasis: { disabled: true },
    };
    if (series.lower.length === 0) return [line];
    const limits = series.x
      .flatMap((x, i) => [series.lower[i], series.upper[i]].map((limit) => [x, limit, Math.abs(limit - series.y[i])]))
      .filter(([x, y]) => x !== null && y !== null);
    // The axis covers a band's usual width. A wild limit leaves the chart, so that it does not flatten the curve.
    const usual = limits.map(([, , reach]) => reach).sort((a, b) => a - b)[limits.length >> 1];
    const extent = limits.filter(([, , reach]) => isPoints(series) || reach <= 3 * usual);
    return [line, drawing(series, extent, (api) => (isPoints(series) ? errorBars : band)(series, api))];
  };

  // The entry of a series that describes it at x: the step or bar that x is in, or the nearest point.
  const indexAt = (series, x) => {
    const held = isSteps(series) || series.style === "BARS";
    let best = -1;
    series.x.forEach((own, i) => {
      if (held ? own <= x : best < 0 || Math.abs(own - x) < Math.abs(series.x[best] - x)) best = i;
    });
    return best;
  };

  // What a place on an axis stands for; null outside an axis's own ticks.
  const meaning = (axis, value) => {
    if (axis.ticks.length === 0 || value == null) return value;
    const next = axis.ticks.findIndex((tick) => tick.value > value);
    if (next < 1) return null;
    const [low, high] = [axis.ticks[next - 1], axis.ticks[next]];
    return Number((low.meaning * (high.meaning / low.meaning) ** ((value - low.value) / (high.value - low.value))).toPrecision(3));
  };

  const describe = (chart, shown, x) => {
    const lines = shown.flatMap((series) => {
      const i = indexAt(series, x);
      if (series.style === "MARKS" || series.y[i] == null || x > Math.max(...series.x) || (isPoints(series) && series.x[i] !== x)) return [];
      const limits = isStacked(series) ? [null, null] : [series.lower[i], series.upper[i]];
      const value = Durata.withInterval(...[series.y[i], ...limits].map((y) => meaning(chart.y, y)));
      return [`<span style="color:${Durata.color(series.color)}">●</span> ${Durata.escape(series.name)}${series.style.startsWith("THIN") ? " (data)" : ""}: <b>${value}</b>`];
    });
    return [`${Durata.escape(chart.x.label)}: ${Durata.format(meaning(chart.x, x))}`, ...lines].join("<br>");
  };

  Durata.charts.xy = {
    legend: (chart) => chart.series,
    height: (chart) => 300 + countsHeight(chart),
    option: (chart, isShown, width) => {
      const shown = chart.series.filter((series) => isShown(series.name));
      const lines = chart.markers.map((marker) => ({
        name: marker.label,
        [marker.vertical ? "xAxis" : "yAxis"]: marker.value,
        label: { position: marker.vertical ? "end" : "insideEndTop" },
      }));
      // Invisible points keep every marker inside the axes.
      const anchors = chart.markers.map((marker) => (marker.vertical ? [marker.value, null] : [null, marker.value]));
      const [base, xAxis, yAxis] = [Durata.base(), Durata.axis(chart.x, false), Durata.axis(chart.y, true)];
      const overlays = [];
      for (const [axis, own] of [[xAxis, chart.x], [yAxis, chart.y]].filter(([, each]) => each.ticks.length > 0)) {
        Object.assign(axis, { axisLabel: { show: false }, splitLine: { show: false } });
        overlays.push(ownTicks(own, axis === yAxis));
      }
      if (chart.counts.rows.length > 0) {
        const labelWidth = Math.min(0.25 * width, 7 * Math.max(...chart.counts.rows.map((row) => row.name.length)) + 4);
        Object.assign(base.grid, { left: Math.max(base.grid.left, labelWidth + 28), bottom: base.grid.bottom + countsHeight(chart) });
        xAxis.interval = chart.counts.rows[0].x[1] - chart.counts.rows[0].x[0];
        overlays.push(counts(chart, isShown, labelWidth));
      }
      return {
        ...base,
        xAxis,
        yAxis,
        tooltip: { trigger: "axis", confine: true, formatter: (points) => describe(chart, shown, points[0].axisValue) },
        series: [
          ...overlays,
          ...shown.flatMap(build),
          { type: "line", data: anchors, symbol: "none", markLine: { ...Durata.referenceLines(lines), precision: 12 } },
        ],
      };
    },
  };
})();
