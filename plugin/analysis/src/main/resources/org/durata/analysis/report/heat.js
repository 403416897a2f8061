// A function of two variables as colours with contour lines.
(() => {
  const LEVELS = [0.05, 0.2, 0.4, 0.6, 0.8];

  // Marching squares: the pieces of one contour line, each a pair of points on a cell's edges.
  const contour = (chart, level) => {
    const corner = (i, j) => [chart.xs[i], chart.ys[j], chart.values[i * chart.ys.length + j]];
    const pieces = [];
    for (let i = 0; i + 1 < chart.xs.length; i++) {
      for (let j = 0; j + 1 < chart.ys.length; j++) {
        const corners = [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)];
        const crossings = corners.flatMap((a, k) => {
          const b = corners[(k + 1) % 4];
          const share = (level - a[2]) / (b[2] - a[2]);
          return a[2] < level === b[2] < level ? [] : [[a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]];
        });
        for (let k = 0; k < crossings.length; k += 2) pieces.push(crossings.slice(k, k + 2));
      }
    }
    return pieces;
  };

  const spanning = (axis, centers) => ({ ...axis, minimum: axis.minimum ?? centers[0], maximum: axis.maximum ?? centers[centers.length - 1] });

  const inFront = (axis) => ({ ...axis, z: 4, splitLine: { show: false }, axisTick: { show: true } });

  Durata.charts.heat = {
    legend: () => [],
    height: () => 380,
    option: (chart) => {
      const highest = chart.values.reduce((a, b) => Math.max(a, b), 0);
      const cell = [chart.xs[1] - chart.xs[0], chart.ys[1] - chart.ys[0]];
      const data = chart.values.map((value, k) => [chart.xs[Math.floor(k / chart.ys.length)], chart.ys[k % chart.ys.length], value]);
      const pieces = LEVELS.flatMap((share) => contour(chart, share * highest));
      const labels = [chart.x.label, chart.y.label, chart.valueLabel];
      return {
        ...Durata.base(),
        grid: { left: 76, right: 84, top: 14, bottom: 46 },
        xAxis: inFront(Durata.axis(spanning(chart.x, chart.xs), false)),
        yAxis: inFront(Durata.axis(spanning(chart.y, chart.ys), true)),
        tooltip: { confine: true, formatter: ({ value }) => labels.map((label, k) => `${Durata.escape(label)}: <b>${Durata.format(value[k])}</b>`).join("<br>") },
        visualMap: {
          min: 0,
          max: highest,
          dimension: 2,
          seriesIndex: 0,
          right: 0,
          top: "middle",
          hoverLink: false,
          text: [`${chart.valueLabel}\n${Durata.format(highest, 2)}`, "0"],
          inRange: { color: ["#ffffff", "#c6dbef", "#6baed6", "#2171b5", "#08306b"] },
        },
        series: [
          {
            type: "custom",
            clip: true,
            progressive: 0,
            data,
            renderItem: (item, api) => {
              const [x, y] = api.coord([api.value(0), api.value(1)]);
              const [width, height] = api.size(cell).map((size) => size + 1);
              return { type: "rect", shape: { x: x - width / 2, y: y - height / 2, width, height }, style: { fill: api.visual("color") } };
            },
          },
          {
            type: "custom",
            silent: true,
            z: 5,
            data: [data[0]],
            renderItem: (item, api) => ({
              type: "group",
              children: pieces.map((piece) => ({
                type: "polyline",
                shape: { points: piece.map((point) => api.coord(point)) },
                style: { stroke: "#d55e00", lineWidth: 1, fill: null },
              })),
            }),
          },
        ],
      };
    },
  };
})();
