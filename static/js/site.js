// Draws the charts, and gives menus and forms their small conveniences.
"use strict";

window.bms = (() => {
  const plotlyAddress = document.currentScript.dataset.plotly;
  // Nothing may offer to send a chart to Plotly's cloud.
  const chartOptions = {
    responsive: true,
    displaylogo: false,
    showSendToCloud: false,
    modeBarButtonsToRemove: ["sendChartToCloud", "lasso2d", "select2d", "autoScale2d"],
  };
  let loading;

  // Plotly is large, so only pages with a chart fetch it.
  function plotly() {
    loading ??= new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = plotlyAddress;
      script.onload = () => resolve(window.Plotly);
      script.onerror = reject;
      document.head.append(script);
    });
    return loading;
  }

  async function drawCharts() {
    for (const target of document.querySelectorAll("[data-chart]:empty")) {
      // A chart in a closed section has no width yet; it is drawn when that opens.
      if (target.closest("details:not([open])")) continue;
      const figure = JSON.parse(target.nextElementSibling.textContent);
      if (figure.layout.height) target.style.height = `${figure.layout.height}px`;
      await (await plotly()).newPlot(target, { ...figure, config: { ...chartOptions, ...figure.config } });
    }
  }

  function closeMenus(except) {
    for (const menu of document.querySelectorAll("details.menu[open]")) {
      if (!menu.contains(except)) menu.open = false;
    }
  }

  document.addEventListener("click", (event) => closeMenus(event.target));
  document.addEventListener("keydown", (event) => event.key === "Escape" && closeMenus(null));
  document.addEventListener("toggle", drawCharts, true);
  document.addEventListener("htmx:afterSettle", drawCharts);
  document.addEventListener("change", ({ target }) => {
    if (target.matches("[data-refresh]")) target.form.requestSubmit(target.nextElementSibling);
    if (target.matches("[data-submit]")) target.form.requestSubmit();
  });
  document.addEventListener("submit", (event) => {
    const question = event.submitter?.dataset.confirm;
    if (question && !window.confirm(question)) event.preventDefault();
  });
  document.querySelector("[aria-invalid=true]")?.focus();
  drawCharts();

  return { plotly, chartOptions };
})();
