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
