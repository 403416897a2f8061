// When KNIME builds a report, it waits for each view to hand over static HTML. This makes it: charts become images,
// and styles go inline, because the report has no scripts and its style sheet is shared with other views.
(() => {
  const STYLES = ["display", "flex-direction", "flex-wrap", "gap", "margin", "padding", "color", "background-color",
    "font", "text-align", "border-top", "border-bottom", "border-left", "border-right", "border-collapse", "break-inside"];

  const request = (method, ...params) =>
    parent.postMessage({ type: "UIExtensionRequest", requestId: `durata-${method}`, payload: { method, params } }, "*");

  const still = (node) => {
    if (!(node instanceof Element)) return node.cloneNode();
    if (node.matches(".save")) return "";
    if (node.matches("select")) return `: ${node.value}`;
    const chart = echarts.getInstanceByDom(node);
    if (chart) {
      const src = chart.getDataURL({ pixelRatio: 2, backgroundColor: "#fff" });
      return Object.assign(new Image(), { src, alt: node.ariaLabel, style: `width: ${chart.getWidth()}px; max-width: 100%` });
    }
    const copy = document.createElement(node.matches("main") ? "div" : node.tagName);
    const style = getComputedStyle(node);
    STYLES.forEach((name) => copy.style.setProperty(name, style.getPropertyValue(name)));
    if (node.matches("main")) copy.style.margin = "0";
    if (node.matches(".figures")) copy.style.gridTemplateColumns = "repeat(auto-fit, minmax(min(100%, 420px), 1fr))";
    if (node.matches(".legend i")) Object.assign(copy.style, { width: style.width, height: style.height });
    copy.append(...[...node.childNodes].map(still));
    return copy;
  };

  addEventListener("message", ({ source, data }) => {
    if (source === parent && data?.requestId === "durata-getConfig" && data.payload?.renderingConfig?.type === "REPORT") {
      request("setReportingContent", still(document.querySelector("main")).outerHTML);
    }
  });
  if (parent !== window) request("getConfig");
})();
