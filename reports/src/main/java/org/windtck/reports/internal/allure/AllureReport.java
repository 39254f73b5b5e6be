package org.windtck.reports.internal.allure;

import io.qameta.allure.core.InMemoryReportStorage;
import io.qameta.allure.entity.LabelName;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.tree.TestResultTree;
import io.qameta.allure.tree.TestResultTreeLeaf;
import io.qameta.allure.tree.TreeGroup;
import io.qameta.allure.tree.TreeNode;
import io.qameta.allure.tree.TreeUtils;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.json.Json;
import org.windtck.reports.internal.page.FirstPage;

/** Makes {@code index.html} and the files of {@code allure-results}. */
public final class AllureReport {
  /** The report's name in the output folder. */
  public static final String PAGE = "index.html";

  /** The folder of results for Allure's own tools. */
  public static final String RESULTS = "allure-results";

  /** Matches the result files that WindTCK writes, and not those of other Allure adapters. */
  public static final String RESULT_FILES =
      "windtck-????????-????-????-????-????????????-{result.json,attachment-*}";

  /** Not in {@code history/}, which a CI server's Allure plugin fills with its own. */
  private static final String HISTORY = RESULTS + "/windtck-history.json";

  private AllureReport() {}

  /** Reads Allure's application ahead of its use. */
  public static void load() {
    try {
      PageShell.get();
    } catch (IOException | LinkageError ignored) {
      // Making the report meets the same fault, and tells the user.
    }
  }

  /** Returns the files' texts by path, continuing the history that the folder holds. */
  public static Map<String, String> files(Certificate certificate, Path folder) throws IOException {
    History earlier = History.read(folder.resolve(HISTORY));
    Map<String, String> files = new LinkedHashMap<>();
    List<TestResult> entities = new ArrayList<>();
    ResultFiles.of(certificate).forEach((name, text) -> files.put(RESULTS + "/" + name, text));
    certificate
        .results()
        .forEach(result -> entities.add(AllureCase.of(result, certificate.started()).toEntity()));
    History history = earlier.with(entities, certificate.started().toEpochMilli());
    files.put(HISTORY, Json.MAPPER.writeValueAsString(history));
    files.put(PAGE, page(certificate, entities, history));
    return files;
  }

  private static String page(Certificate certificate, List<TestResult> entities, History history)
      throws IOException {
    InMemoryReportStorage storage = new InMemoryReportStorage();
    TestResultTree tree =
        new TestResultTree(
            "criteria",
            test -> TreeUtils.groupByLabels(test, LabelName.PARENT_SUITE, LabelName.SUITE));
    for (TestResult entity : entities) {
      tree.add(entity);
      storage.addDataJson("data/test-cases/" + entity.getSource(), entity);
    }
    storage.addDataJson("data/criteria.json", tree);
    Map<String, String> links = new HashMap<>();
    collectLinks(tree, links);
    String first =
        FirstPage.of(
            certificate, result -> Objects.requireNonNull(links.get(AllureCase.idOf(result))));
    storage.addDataJson("widgets/first-page.json", Map.of("html", first));
    if (history.trend().size() > 1) {
      storage.addDataJson("widgets/history-trend.json", history.trend());
    }
    return PageShell.get()
        .page("WindTCK report: " + certificate.verdict().id(), storage.getReportDataFiles());
  }

  private static void collectLinks(TreeNode node, Map<String, String> links) {
    if (node instanceof TestResultTreeLeaf leaf) {
      links.put(leaf.getUid(), "#criteria/" + leaf.getParentUid() + "/" + leaf.getUid() + "/");
    } else if (node instanceof TreeGroup group) {
      group.getChildren().forEach(child -> collectLinks(child, links));
    }
  }
}
