// Puts each figure's chart on the page, with its selectors, its legend and a button that saves it as an image.
(() => {
  const create = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));

  const legendOf = (chart) => {
    const entries = Durata.charts[chart.kind].legend(chart).filter((entry) => entry.name !== "");
    const first = entries.filter((entry, i) => entries.findIndex((other) => other.name === entry.name) === i);
    return first.length > 1 ? first : [];
  };

  // The picture has the title above the chart and the legend below it, since those are not part of the canvas.
  const save = (title, entries, view) => {
    const chart = view.getDom().querySelector("canvas");
    const [width, height] = [view.getWidth(), view.getHeight()];
    const picture = Object.assign(document.createElement("canvas"), { width: 2 * width, height: 2 * (height + 36 + 18 * entries.length) });
    const pen = picture.getContext("2d");
    pen.scale(2, 2);
    const write = (text, color, font, y) => Object.assign(pen, { fillStyle: color, font: `${font} Roboto, Arial, sans-serif` }).fillText(text, 12, y, width - 24);
    pen.fillStyle = "#fff";
    pen.fillRect(0, 0, picture.width, picture.height);
    write(title, "#1f2933", "bold 15px", 20);
    pen.drawImage(chart, 0, 28, width, height);
    entries.forEach((entry, i) => write(`● ${entry.name}`, Durata.color(entry.color), "13px", height + 42 + 18 * i));
    Object.assign(document.createElement("a"), { href: picture.toDataURL("image/png"), download: `${title}.png` }).click();
  };

  const mount = (figure, element) => {
    const [selectors, legend, area] = [".selectors", ".legend", ".chart"].map((name) => element.querySelector(name));
    const view = echarts.init(area, null, { devicePixelRatio: Math.max(2, window.devicePixelRatio) });
    const hidden = new Set();
    let panel = figure.panels[0];
    // A long forest plot stands beside several other figures, each about 450 pixels high, and not beside a gap.
    element.style.gridRow = `span ${Math.max(1, Math.floor(Durata.charts[panel.chart.kind].height(panel.chart) / 450))}`;

    const draw = () => {
      const kind = Durata.charts[panel.chart.kind];
      area.style.height = `${kind.height(panel.chart)}px`;
      // ECharts would carry an open tooltip, and the shapes of bands, over to series that are no longer the same.
      view.dispatchAction({ type: "hideTip" });
      view.clear();
      view.resize();
      view.setOption(kind.option(panel.chart, (name) => !hidden.has(name), area.clientWidth), true);
    };

    const show = () => {
      hidden.clear();
      legend.replaceChildren();
      for (const entry of legendOf(panel.chart)) {
        const button = create(legend, "button", { type: "button", title: "Show or hide" });
        create(button, "i", { className: entry.style }).style.color = Durata.color(entry.color);
        button.append(entry.name);
        button.onclick = () => {
          if (!hidden.delete(entry.name)) hidden.add(entry.name);
          button.setAttribute("aria-pressed", !hidden.has(entry.name));
          draw();
        };
      }
      draw();
    };

    const lists = figure.selectors.map((name, k) => {
      const entries = [...new Set(figure.panels.map((other) => other.choice[k]))];
      const list = create(create(entries.length > 1 ? selectors : document.createElement("div"), "label", { textContent: name }), "select");
      entries.forEach((entry) => create(list, "option", { textContent: entry, value: entry }));
      list.onchange = () => {
        const matching = figure.panels.filter((other) => other.choice[k] === list.value);
        panel = matching.find((other) => lists.every((each, j) => other.choice[j] === each.value)) ?? matching[0];
        lists.forEach((each, j) => (each.value = panel.choice[j]));
        show();
      };
      return list;
    });

    create(element, "button", { type: "button", className: "save", textContent: "Save image" }).onclick = () =>
      save(figure.title, legendOf(panel.chart).filter((entry) => !hidden.has(entry.name)), view);
    area.setAttribute("role", "img");
    area.setAttribute("aria-label", figure.title);
    show();
    new ResizeObserver(() => area.clientWidth !== view.getWidth() && draw()).observe(area);
  };

  const elements = document.querySelectorAll("figure");
  JSON.parse(document.getElementById("figures").textContent).forEach((figure, i) => mount(figure, elements[i]));
  document.body.dataset.ready = "true";
})();
