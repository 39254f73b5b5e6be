package org.windtck.engine.internal.plan;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.formats.internal.text.TextFile;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * Reads YAML as text, lists and groups that know their lines. No object is ever constructed. It
 * keeps to what SnakeYAML 1.33 has, which vendors may have on their class path.
 */
public final class YamlFile {
  private static final int MOST_BYTES = 1 << 20;
  private static final int MOST_VALUES = 100_000;
  private static final int MOST_DEPTH = 20;
  private static final int MOST_CHARACTERS = 8192;

  private static final String TOO_LONG =
      "a key or value has more than " + MOST_CHARACTERS + " characters";

  /** How SnakeYAML 2 refuses a tag that names a class. */
  private static final String GLOBAL_TAG = "Global tag is not allowed: ";

  private static final Set<Tag> PLAIN_TAGS =
      Set.of(
          Tag.STR,
          Tag.INT,
          Tag.FLOAT,
          Tag.BOOL,
          Tag.NULL,
          Tag.TIMESTAMP,
          Tag.BINARY,
          Tag.SEQ,
          Tag.MAP,
          Tag.SET,
          Tag.OMAP,
          Tag.PAIRS,
          Tag.MERGE,
          Tag.YAML);

  private final String name;
  private final Path folder;
  private int values;

  private YamlFile(String name, Path folder) {
    this.name = name;
    this.folder = folder;
  }

  /** Reads a file whose top level is a group of keys. */
  public static Options read(Path file) {
    Path folder = file.getParent();
    return parse(
        TextFile.read(file, MOST_BYTES), file.toString(), folder == null ? Path.of("") : folder);
  }

  /** Reads a class-path resource; paths in it start from the working folder. */
  public static Options read(URL resource, String name) {
    try (InputStream in = resource.openStream()) {
      return parse(
          new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8), name, Path.of(""));
    } catch (IOException e) {
      throw InputException.of(Path.of(name), e);
    }
  }

  /** Reads one list or group in YAML's flow style, as a flag gives it. */
  public static Object value(String text, String name) {
    YamlFile file = new YamlFile(name, Path.of(""));
    file.checkSize(text);
    return file.value(Objects.requireNonNull(file.compose(text)), 0);
  }

  private static Options parse(String text, String name, Path folder) {
    YamlFile file = new YamlFile(name, folder);
    file.checkSize(text);
    Node root = file.compose(text);
    if (root == null) {
      throw new InputException(name + ": the file is empty");
    }
    if (!(file.value(root, 0) instanceof Options options)) {
      throw file.error(root, "expected lines of the form 'key: value'");
    }
    return options;
  }

  /** The parser's time grows with the square of a word's length, so this comes before it. */
  private void checkSize(String text) {
    int line = 1;
    int word = 0;
    int items = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      word = next == ',' || Character.isWhitespace(next) ? 0 : word + 1;
      items += next == ',' || next == '\n' ? 1 : 0;
      if (word > MOST_CHARACTERS || items > MOST_VALUES) {
        throw new InputException(
            name
                + ":"
                + line
                + ": "
                + (word > MOST_CHARACTERS
                    ? TOO_LONG
                    : "there are more than " + MOST_VALUES + " values or lines"));
      }
      line += next == '\n' ? 1 : 0;
    }
  }

  private String text(ScalarNode node) {
    if (node.getValue().length() > MOST_CHARACTERS) {
      throw error(node, TOO_LONG);
    }
    return node.getValue();
  }

  private @Nullable Node compose(String text) {
    LoaderOptions limits = new LoaderOptions();
    limits.setNestingDepthLimit(MOST_DEPTH);

    try {
      return new Yaml(limits).compose(new StringReader(text));
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      if (e.getProblem().startsWith(GLOBAL_TAG)) {
        throw new InputException(
            name + ":" + line + ": " + refusal(e.getProblem().substring(GLOBAL_TAG.length())));
      }
      String hint =
          e.getProblem().contains("escape")
              ? "; write a Windows path in single quotes, or with /"
              : text.contains("\u00a0")
                  ? "; the file holds a no-break space, which is no space to YAML"
                  : "";
      throw new InputException(name + ":" + line + ": not valid YAML: " + e.getProblem() + hint);
    } catch (ReaderException e) {
      throw new InputException(name + ": not a YAML text file: it holds control characters");
    } catch (YAMLException e) {
      throw new InputException(name + ": not valid YAML: " + e.getMessage());
    }
  }

  private Object value(Node node, int depth) {
    if (++values > MOST_VALUES || depth > MOST_DEPTH) {
      throw error(
          node,
          "its aliases expand beyond the limits of "
              + MOST_VALUES
              + " values and "
              + MOST_DEPTH
              + " levels");
    }
    if (!PLAIN_TAGS.contains(node.getTag())) {
      throw error(node, refusal(node.getTag().getValue()));
    }
    if (node instanceof SequenceNode list) {
      return list.getValue().stream().map(item -> value(item, depth + 1)).toList();
    }
    return node instanceof MappingNode group ? group(group, depth) : text((ScalarNode) node);
  }

  private Options group(MappingNode node, int depth) {
    Map<String, Options.Entry> entries = new LinkedHashMap<>();
    for (NodeTuple tuple : node.getValue()) {
      if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
        throw error(
            tuple.getKeyNode(),
            "a key must be plain text; put a value that starts with '{' in quotes");
      }
      if (tuple.getValueNode().getTag().equals(Tag.NULL)) {
        throw error(key, "'" + key.getValue() + "' has no value");
      }
      Options.Entry earlier =
          entries.put(
              text(key),
              new Options.Entry(value(tuple.getValueNode(), depth + 1), place(key), folder));
      if (earlier != null) {
        throw error(key, "'" + key.getValue() + "' is given twice, first at " + earlier.place());
      }
    }
    return Options.located(entries, place(node));
  }

  private static String refusal(String tag) {
    return "the tag " + tag + " is not allowed; the file holds plain values only";
  }

  private String place(Node node) {
    return name + ":" + (node.getStartMark().getLine() + 1);
  }

  private InputException error(Node node, String problem) {
    return new InputException(place(node) + ": " + problem);
  }
}
