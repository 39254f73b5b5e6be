package org.windtck.engine.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.RecordedSource;
import org.windtck.api.SteadySource;
import org.windtck.api.SyntheticSource;
import org.windtck.api.TurbulenceSource;

/**
 * A class that a services file names. {@code ServiceLoader} serves modules. For services files it
 * would not say which class failed, and would lose a whole file to a byte-order mark.
 */
record PluginClass(String name, ClassLoader loader) {
  private static final String TIME_LIMIT_PROPERTY = "windtck.load-seconds";
  private static final int DEFAULT_SECONDS = 20;
  private static final int MOST_BYTES = 1 << 20;
  private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d+)");

  /** A class file's version is its Java release plus this. */
  private static final int VERSION_OFFSET = 44;

  /** A services file named after the kind is a natural slip, and means the same. */
  private static final List<Class<?>> SERVICES =
      List.of(
          TurbulenceSource.class, SyntheticSource.class, RecordedSource.class, SteadySource.class);

  /**
   * A command looks at its plugins more than once, but should wait for a hung one only once, and
   * Java tells only once why a static initialiser failed.
   */
  private static final Map<Class<?>, String> FAILED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Returns the classes named in a loader's services files, and by modules. */
  static List<PluginClass> namedIn(ClassLoader loader) {
    Set<String> names = new LinkedHashSet<>();
    for (String service : SERVICES.stream().map(Class::getName).toList()) {
      try {
        for (URL file : Collections.list(loader.getResources("META-INF/services/" + service))) {
          // A byte-order mark and the zeros of UTF-16 are no part of a name.
          new String(read(file), StandardCharsets.UTF_8)
              .lines()
              .map(line -> line.replaceAll("#.*|[\\x00\\uFEFF\\uFFFD]", "").strip())
              .filter(line -> !line.isEmpty())
              .forEach(names::add);
        }
      } catch (IOException e) {
        throw new InputException("META-INF/services/" + service + " cannot be read: " + e);
      }
    }
    SERVICES.forEach(
        service ->
            ServiceLoader.load(ModuleLayer.boot(), service).stream()
                .forEach(provider -> names.add(provider.type().getName())));
    return names.stream().map(name -> new PluginClass(name, loader)).toList();
  }

  /** Makes an instance and asks who it is, on a thread of its own and within a time limit. */
  SourceCatalog.Plugin load() throws SourceFailure {
    Class<? extends TurbulenceSource> type = type();
    String earlier = FAILED.get(type);
    if (earlier != null) {
      throw failure(earlier);
    }
    FutureTask<SourceCatalog.Plugin> task =
        new FutureTask<>(() -> SourceCatalog.Plugin.of(type.getConstructor().newInstance()));
    Thread thread = new Thread(task, "windtck-source");
    thread.setDaemon(true);
    thread.setContextClassLoader(loader);
    thread.start();
    int seconds = Integer.getInteger(TIME_LIMIT_PROPERTY, DEFAULT_SECONDS);
    try {
      return task.get(seconds, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      String reason =
          "gave no answer within "
              + seconds
              + " s"
              + place(thread.getStackTrace())
              + "; if it is only slow, raise the Java property "
              + TIME_LIMIT_PROPERTY;
      FAILED.put(type, reason);
      task.cancel(true);
      throw failure(reason);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException e) {
      String reason = explain(Objects.requireNonNullElse(e.getCause(), e));
      FAILED.put(type, reason);
      throw failure(reason);
    }
  }

  /** Says whether this class, which could not be asked for its id, is named much like one. */
  boolean isNamedLike(String id) {
    String own = letters(name.substring(name.lastIndexOf('.') + 1));
    return !own.isEmpty()
        && !letters(id).isEmpty()
        && (own.contains(letters(id)) || letters(id).contains(own));
  }

  /** Finds the class without running any of its code. */
  private Class<? extends TurbulenceSource> type() throws SourceFailure {
    Class<?> type;
    try {
      type = Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw failure("is not found; check its name in " + SourceCatalog.SERVICES_FILE);
    } catch (LinkageError | SecurityException e) {
      throw failure(explain(e));
    }
    if (!TurbulenceSource.class.isAssignableFrom(type)) {
      throw failure("must implement SyntheticSource, RecordedSource or SteadySource");
    }
    if (!Modifier.isPublic(type.getModifiers()) || Modifier.isAbstract(type.getModifiers())) {
      throw failure("must be a public class, and not abstract");
    }
    return type.asSubclass(TurbulenceSource.class);
  }

  private String explain(Throwable thrown) {
    Throwable cause = thrown.getCause();
    String message = String.valueOf(thrown.getMessage());
    if (cause != null
        && (thrown instanceof InvocationTargetException
            || thrown instanceof ExceptionInInitializerError)) {
      return explain(cause);
    }
    if (thrown instanceof NoSuchMethodException && message.equals(name + ".<init>()")) {
      return "needs a public constructor without arguments";
    }
    if (thrown instanceof NoClassDefFoundError && cause instanceof ClassNotFoundException) {
      return "needs the class "
          + cause.getMessage()
          + "; add its jar as a dependency, or with another --plugin";
    }
    Matcher version = CLASS_VERSION.matcher(message);
    if (thrown instanceof UnsupportedClassVersionError && version.find()) {
      return "needs Java "
          + (Integer.parseInt(version.group(1)) - VERSION_OFFSET)
          + ", but this is Java "
          + Runtime.version().feature()
          + "; use a newer Java, or compile with --release 17";
    }
    return "threw "
        + thrown.toString().lines().findFirst().orElse("")
        + place(thrown.getStackTrace());
  }

  private String place(StackTraceElement[] frames) {
    return Stream.of(frames)
        .filter(frame -> frame.getClassName().equals(name))
        .reduce((inner, outer) -> outer)
        .map(
            frame ->
                " in "
                    + switch (frame.getMethodName()) {
                      case "<clinit>" -> "its static initialiser";
                      case "<init>" -> "its constructor";
                      default -> frame.getMethodName() + "()";
                    }
                    + " ("
                    + frame.getFileName()
                    + ":"
                    + frame.getLineNumber()
                    + ")")
        .orElse("");
  }

  private SourceFailure failure(String reason) {
    return new SourceFailure(name + " " + reason, "");
  }

  private static String letters(String text) {
    return text.replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
  }

  private static byte[] read(URL file) throws IOException {
    URLConnection connection = file.openConnection();
    // A cached connection would keep the jar open.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return in.readNBytes(MOST_BYTES);
    }
  }
}
