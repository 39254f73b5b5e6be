package org.windtck.engine.internal.junit;

import java.security.CodeSource;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Explains the error that Java throws when a project has replaced one of WindTCK's libraries. */
final class LibraryConflict {
  /** The class in messages such as {@code 'void org.x.Y.z(int)'} and {@code org/x/Y}. */
  private static final Pattern CLASS =
      Pattern.compile("((?:[a-z]\\w*[./])+[A-Z][\\w$]*)(?:\\.\\w+\\(|\\.<init>|$)");

  private LibraryConflict() {}

  static Optional<String> behind(Throwable thrown) {
    if (!(thrown instanceof IncompatibleClassChangeError
        || thrown instanceof NoClassDefFoundError)) {
      return Optional.ofNullable(thrown.getCause()).flatMap(LibraryConflict::behind);
    }
    Matcher named = CLASS.matcher(String.valueOf(thrown.getMessage()));
    String library = named.find() ? jarOf(named.group(1).replace('/', '.')) : "a library";
    return Optional.of(
        library
            + " on the test class path is not the version that WindTCK needs ("
            + thrown
            + "); 'mvn dependency:tree -Dverbose' shows what brings it in, and a newer version in your POM's dependencyManagement replaces it");
  }

  private static String jarOf(String className) {
    try {
      CodeSource origin =
          Class.forName(className, false, LibraryConflict.class.getClassLoader())
              .getProtectionDomain()
              .getCodeSource();
      return origin == null
          ? "a library"
          : origin.getLocation().getPath().replaceFirst(".*/(?=.)", "");
    } catch (ClassNotFoundException | LinkageError e) {
      return "the library of " + className;
    }
  }
}
