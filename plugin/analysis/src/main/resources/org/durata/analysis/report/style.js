// What all charts share: colours, number formats and axes. Each kind of chart adds its builder to Durata.charts.
const Durata = { charts: {} };

// The palette of Okabe and Ito, which people with any common colour blindness can tell apart.
Durata.palette = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c7a00"];
Durata.color = (index) => (index < 0 ? "#7b8794" : Durata.palette[index % Durata.palette.length]);

Durata.escape = (text) => String(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

Durata.format = (value, digits = 4) => {
  if (value === null || !Number.isFinite(value)) return "–";
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e10)) return Number(value.toPrecision(digits)).toExponential();
  const decimals = size >= 100 ? Math.floor(Math.log10(size)) + 2 : 0;
  return String(Number(value.toPrecision(Math.min(15, Math.max(digits, decimals)))));
};

Durata.withInterval = (value, lower, upper) =>
  Durata.format(value) + (lower == null && upper == null ? "" : ` (${Durata.format(lower)} to ${Durata.format(upper)})`);

Durata.isRound = (value) => Math.abs(Number(value.toPrecision(2)) - value) <= 1e-9 * Math.abs(value);

Durata.axis = (axis, vertical) => ({
  type: axis.logarithmic ? "log" : "value",
  logBase: [axis.minimum, axis.maximum].every((end) => end > 0 && Number.isInteger(Math.log2(end))) ? 2 : 10,
  name: vertical && axis.label.length > 38 ? `${axis.label.slice(0, 37)}…` : axis.label,
  nameLocation: "middle",
  nameGap: vertical ? 58 : 28,
  nameTextStyle: { color: "#1f2933", fontSize: 13 },
  scale: true,
  min: axis.minimum,
  max: axis.maximum,
  minInterval: axis.wholeNumbers ? 1 : 0,
  axisLine: { show: true, onZero: false, lineStyle: { color: "#9aa5b1" } },
  axisTick: { show: false },
  axisLabel: {
    color: "#566270",
    hideOverlap: true,
    // With null, an end's label is left out where it would touch its neighbour.
    showMinLabel: axis.minimum === null || Durata.isRound(axis.minimum) ? null : false,
    showMaxLabel: axis.maximum === null || Durata.isRound(axis.maximum) ? null : false,
    formatter: (value) => (vertical ? Durata.format(value, 10) : ` ${Durata.format(value, 10)} `),
  },
  splitLine: { lineStyle: { color: "#eef1f4" } },
});

Durata.base = () => ({
  animation: false,
  backgroundColor: "#fff",
  textStyle: { fontFamily: 'Roboto, "Segoe UI", Helvetica, Arial, sans-serif' },
  grid: { left: 76, right: 20, top: 22, bottom: 46 },
});

Durata.referenceLines = (lines) => ({
  silent: true,
  symbol: "none",
  lineStyle: { color: "#566270", type: "dashed", width: 1 },
  label: { color: "#566270", formatter: (line) => line.name },
  data: lines,
});
