// Adapts Allure's application to WindTCK, through Allure's plugin API.
(function () {
  "use strict";
  const { api, settings, components } = window.allure;
  window.reportData = JSON.parse(document.getElementById("report-data").textContent);

  // Set and not saved: every Allure report that is opened from disk shares the stored settings.
  settings.set({ language: "en", sideBySidePosition: [30, 70] });
  api.addTranslation("en", {
    status: { passed: "pass", failed: "fail", broken: "inconclusive", skipped: "not-applicable" },
    tab: { criteria: { name: "Criteria" } },
    marks: { newFailed: "Newly fails", newBroken: "Newly inconclusive", newPassed: "Newly passes" },
    widget: { trend: { name: "Verdicts of the latest runs" } },
    component: { tree: { filter: "Show" } },
  });

  // The HTML of both views was escaped when the report was written.
  const htmlView = (field) =>
    window.Backbone.Marionette.View.extend({ template: (data) => data[field] });

  const trend = api.widgets.widgets["history-trend"];
  api.widgets.widgets = {};
  api.addWidget("widgets", "first-page", htmlView("html"));
  if (window.reportData["widgets/history-trend.json"]) {
    api.addWidget("widgets", "history-trend", trend.widget, trend.model);
  }

  // The policy allows no handler in the markup, so the document listens for the first page.
  const collator = new Intl.Collator("en", { numeric: true });
  const MISSING = "–";
  document.addEventListener("click", (event) => {
    const heading = event.target.closest(".wt-sortable th");
    if (!heading) return;
    const table = heading.closest("table");
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    table.querySelectorAll("th").forEach((each) => each.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const rows = Array.from(table.tBodies, (body) => {
      const cell = body.rows[0].cells[heading.cellIndex];
      return { body, key: cell.dataset.sort ?? cell.textContent };
    });
    const numeric = rows.every(({ key }) => key === MISSING || !isNaN(key));
    rows.sort(
      (a, b) =>
        (a.key === MISSING) - (b.key === MISSING) ||
        sign * (numeric ? a.key - b.key || 0 : collator.compare(a.key, b.key)),
    );
    rows.forEach(({ body }) => table.append(body));
  });

  // "chromium --print-to-pdf" prints on loading, before Allure has drawn anything.
  function drawForPaper() {
    const bytes = Uint8Array.from(atob(window.reportData["widgets/first-page.json"]), (c) => c.charCodeAt(0));
    const page = document.createElement("div");
    page.id = "wt-early";
    page.innerHTML = JSON.parse(new TextDecoder().decode(bytes)).html;
    document.body.prepend(page);
  }

  // Paper cannot be unfolded.
  let unfolded = [];
  window.addEventListener("beforeprint", () => {
    if (!document.querySelector(".wt")) drawForPaper();
    unfolded.push(...document.querySelectorAll("details.wt-unfold:not([open])"));
    unfolded.forEach((each) => (each.open = true));
  });
  window.addEventListener("afterprint", () => {
    unfolded.forEach((each) => (each.open = false));
    unfolded = [];
    document.getElementById("wt-early")?.remove();
  });

  api.testResultBlocks = { tag: [], before: [htmlView("descriptionHtml")], after: [] };
  api.testResultTabs = api.testResultTabs.filter((tab) => tab.id === "history");

  // Allure sorts groups by name, which would put 11 m/s before 6 m/s.
  class InPlanOrder extends components.TreeLayout {
    loadData() {
      const arrange = this.tree.applyFilterAndSorting.bind(this.tree);
      this.tree.applyFilterAndSorting = (filter) => arrange(filter, () => 0);
      return super.loadData();
    }
  }

  api.tabs = api.tabs.filter((tab) => tab.tabName === "");
  api.addTab("criteria", {
    title: "tab.criteria.name",
    icon: "fa fa-list",
    route: "criteria(/)(:testGroup)(/)(:testResult)(/)(:testResultTab)(/)",
    onEnter: (testGroup, testResult, testResultTab) =>
      new InPlanOrder({
        testGroup,
        testResult,
        testResultTab,
        tabName: "tab.criteria.name",
        baseUrl: "criteria",
        url: "data/criteria.json",
      }),
  });
})();
