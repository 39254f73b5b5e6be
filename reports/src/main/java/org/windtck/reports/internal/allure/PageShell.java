package org.windtck.reports.internal.allure;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.windtck.reports.internal.markup.Markup;

/**
 * Allure's web application as one HTML file that can reach nothing outside itself.
 *
 * <p>This stands in for Allure's {@code generateSingleFile}, whose page loads analytics and which
 * needs SLF4J: that warns on a vendor's console without a provider, and a provider of ours would
 * compete with theirs.
 */
final class PageShell {
  private static @Nullable PageShell loaded;

  private final String styles;
  private final String script;
  private final String policy;

  private PageShell() throws IOException {
    styles = withOneFontFormat(allureFile("styles.css")) + ownFile("report.css");
    // Inside a script element, these two would end it or change how its end is found.
    script =
        (allureFile("app.js") + "\n;" + ownFile("report.js"))
            .replace("\r\n", "\n")
            .replace("</script", "<\\/script")
            .replace("<!--", "\\x3c!--");
    policy =
        "default-src 'none'; script-src 'sha256-"
            + sha256(script)
            + "'; style-src 'unsafe-inline'; img-src data:; font-src data:; connect-src data:;"
            + " base-uri 'none'; form-action 'none'";
  }

  static synchronized PageShell get() throws IOException {
    if (loaded == null) {
      loaded = new PageShell();
    }
    return loaded;
  }

  /** Returns the page. The data are Allure's files in Base64, under names that we chose. */
  String page(String title, Map<String, String> data) {
    return String.join(
        "\n",
        "<!DOCTYPE html>",
        "<html dir=\"ltr\" lang=\"en\"><head><meta charset=\"utf-8\">",
        "<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\">",
        new Markup().element("title", title).toString(),
        "<link rel=\"icon\" href=\"data:,\">",
        "<style>" + styles + "</style></head><body>",
        new Markup()
            .element(
                "noscript",
                title + ". The report needs JavaScript; certificate.json has the same results.")
            .toString(),
        "<div id=\"alert\"></div><div id=\"content\"></div><div id=\"popup\"></div>",
        "<script type=\"application/json\" id=\"report-data\">" + json(data) + "</script>",
        "<script>" + script + "</script>",
        "</body></html>\n");
  }

  /** Neither those names nor Base64 need escaping. */
  private static String json(Map<String, String> data) {
    StringJoiner entries = new StringJoiner(",\n", "{", "}");
    new TreeMap<>(data).forEach((name, value) -> entries.add('"' + name + "\":\"" + value + '"'));
    return entries.toString();
  }

  /** Allure embeds its icon font six times, in 1.4 MB. Every current browser reads WOFF2. */
  private static String withOneFontFormat(String css) {
    int woff2 = css.indexOf("url(data:font/woff2");
    if (woff2 < 0) {
      return css;
    }
    return css.substring(0, css.indexOf("src:", css.lastIndexOf("@font-face", woff2)))
        + "src:"
        + css.substring(woff2, css.indexOf(')', woff2) + 1)
        + css.substring(css.indexOf('}', woff2));
  }

  /** Looks in Allure's own jar, since a vendor may well have a {@code styles.css} too. */
  private static String allureFile(String name) throws IOException {
    String marker = "allure-version.txt";
    String address = resource("/" + marker).toString();
    return read(URI.create(address.substring(0, address.lastIndexOf(marker)) + name).toURL());
  }

  private static String ownFile(String name) throws IOException {
    return read(resource(name));
  }

  private static URL resource(String name) throws IOException {
    URL url = PageShell.class.getResource(name);
    if (url == null) {
      throw new IOException(name + " is not on the class path");
    }
    return url;
  }

  private static String read(URL url) throws IOException {
    try (InputStream in = url.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String sha256(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
