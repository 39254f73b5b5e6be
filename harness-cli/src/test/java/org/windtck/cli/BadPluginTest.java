package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.engine.internal.source.SourceCatalog;

/** One real jar of plugins, each broken in another way, beside two that work. */
@Isolated("It sets a system property.")
class BadPluginTest {
  private static final String TIME_LIMIT = "windtck.load-seconds";
  private static final String SOURCE =
      """
      package vendor;
      import org.windtck.api.*;
      public class NAME implements SyntheticSource {
        static final double[][] SHARED = new double[9][3000];
        static void pass() {}
        static void fail() { throw new AssertionError("no licence"); }
        static void hang() { try { Thread.sleep(600_000); } catch (InterruptedException e) {} }
        static { STATIC; }
        public NAME() { CONSTRUCTOR; }
        public SourceInfo info() { INFO; return SourceInfo.of("id-NAME", "Made up", "1"); }
        public WindRecord generate(WindRequest request) {
          var random = new java.util.Random(request.seed());
          for (double[] u : SHARED) java.util.Arrays.setAll(u, i -> 11 + random.nextGaussian());
          WindRecord record = WindRecord.of(request, SHARED);
          AFTERWARDS;
          return record;
        }
      }
      """;

  /** Each plugin's name, and what it has in place of a word of the source. */
  private static final Map<String, List<String>> EDITS =
      Map.ofEntries(
          edit("Sound", "AFTERWARDS", "pass()"),
          edit(
              "Scribbles",
              "AFTERWARDS",
              "for (double[] u : SHARED) java.util.Arrays.fill(u, Double.NaN)"),
          edit("Hidden", "public NAME()", "private NAME()"),
          edit("Newer", "AFTERWARDS", "pass()"),
          edit("Library", "AFTERWARDS", "pass()"),
          edit("Needy", "CONSTRUCTOR", "new Library()"),
          edit("Heir", "implements", "extends Library implements"),
          edit("StaticThrows", "STATIC", "fail()"),
          edit("ConstructorThrows", "CONSTRUCTOR", "fail()"),
          edit("InfoThrows", "INFO", "fail()"),
          edit("StaticHangs", "STATIC", "hang()"),
          edit("ConstructorHangs", "CONSTRUCTOR", "hang()"),
          edit("InfoHangs", "INFO", "hang()"));

  /**
   * Windows cannot delete a jar that a class loader holds, so the files stay in the build folder.
   */
  private static final Path FOLDER = Path.of("target", "bad-plugins");

  private static Cli all;

  @TempDir Path scratch;

  private static Map.Entry<String, List<String>> edit(String name, String word, String code) {
    return Map.entry(name, List.of(word, code));
  }

  @BeforeAll
  static void certifyAll() throws IOException {
    Files.createDirectories(FOLDER);
    List<String> arguments =
        new ArrayList<>(List.of("--release", "17", "-proc:none", "-d", FOLDER.toString()));
    for (var edit : EDITS.entrySet()) {
      String source =
          SOURCE
              .replace(edit.getValue().get(0), edit.getValue().get(1))
              .replaceAll("STATIC|CONSTRUCTOR|INFO|AFTERWARDS", "pass()")
              .replace("NAME", edit.getKey());
      arguments.add(Files.writeString(FOLDER.resolve(edit.getKey() + ".java"), source).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    List<String> names = new ArrayList<>(new TreeMap<>(EDITS).keySet());
    names.remove("Library");
    names.add("Missing");
    System.setProperty(TIME_LIMIT, "2");
    all = Cli.certify(FOLDER, "--plugin", jar(names), "--speed", 11, "--records", 2);
  }

  @AfterAll
  static void restoreTheLimit() {
    System.clearProperty(TIME_LIMIT);
  }

  private static Path jar(List<String> names) throws IOException {
    Path jar = FOLDER.resolve(names.size() + " plugins.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(SourceCatalog.SERVICES_FILE));
      out.write(
          ("\uFEFFvendor." + String.join(" # remark\r\nvendor.", names))
              .getBytes(StandardCharsets.UTF_8));
      for (String name : names.stream().filter(EDITS::containsKey).toList()) {
        byte[] code = Files.readAllBytes(FOLDER.resolve("vendor/" + name + ".class"));
        if (name.equals("Newer")) {
          code[7] = 124; // The class file's version, of Java 80.
        }
        out.putNextEntry(new JarEntry("vendor/" + name + ".class"));
        out.write(code);
      }
    }
    return jar;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Missing is not found",
        "Hidden needs a public constructor without arguments",
        "Newer needs Java 80",
        "Needy needs the class vendor.Library",
        "Heir needs the class vendor.Library",
        "StaticThrows threw java.lang.AssertionError: no licence in its static initialiser",
        "ConstructorThrows threw java.lang.AssertionError: no licence",
        "InfoThrows threw java.lang.AssertionError: no licence",
        "StaticHangs gave no answer within 2 s in its static initialiser",
        "ConstructorHangs gave no answer within 2 s in its constructor",
        "InfoHangs gave no answer within 2 s in info()"
      })
  void eachFailsOneTestThatSaysWhy(String reason) {
    assertThat(all.results())
        .filteredOn(result -> result.get("reason").asText().contains("vendor." + reason))
        .extracting(result -> result.get("verdict").asText())
        .containsExactly("fail");
  }

  @Test
  void theOthersAreJudgedAndChangingArraysAfterwardsChangesNothing() {
    assertThat(all.status()).isEqualTo(1);
    assertThat(all.err()).doesNotContain("\tat ");
    assertThat(figures("id-Scribbles")).isEqualTo(figures("id-Sound")).hasSizeGreaterThan(20);
    assertThat(figures("id-Sound").get(0)).startsWith("contract pass");
  }

  @Test
  void aPlanThatNamesAnUnloadablePluginLosesOnlyThatOne() throws IOException {
    Path plan =
        Files.writeString(scratch.resolve("p.yaml"), "sources: [id-Newer, missing, id-Sound]");
    Cli run =
        Cli.certify(
            scratch,
            "--plan",
            plan,
            "--plugin",
            jar(List.of("Newer", "Missing", "Sound")),
            "--speed",
            11,
            "--records",
            2);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.results().get(0).get("reason").asText())
        .contains("needs Java 80")
        .doesNotContain("Missing");
    assertThat(run.results().get(1).get("reason").asText()).contains("Missing is not found");
    assertThat(run.results().get(2).get("verdict").asText()).isEqualTo("pass");
  }

  @Test
  void aMistypedIdIsBadUsageBesideABrokenPlugin() throws IOException {
    Path jar = jar(List.of("Newer", "Sound"));
    Path plan = Files.writeString(scratch.resolve("p.yaml"), "sources: [id-Sund]");
    Cli.certify(scratch, "id-Sund", "--plugin", jar).assertRefused("unknown source", "not loaded");
    Cli.certify(scratch, "--plan", plan, "--plugin", jar)
        .assertRefused("unknown source", "not loaded");
  }

  private static List<String> figures(String source) {
    return all.results().stream()
        .filter(result -> result.get("source").asText().equals(source))
        .map(
            result ->
                result.get("criterion").asText()
                    + " "
                    + result.get("verdict").asText()
                    + " "
                    + result.get("estimate"))
        .toList();
  }
}
