package org.windtck.engine.internal.junit;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Result;

/** A place in the test tree. Ids are made from names, so they are the same in every run. */
class Node extends AbstractTestDescriptor {
  static final String SOURCE = "source";
  static final String DRIFT = "drift";
  static final String PROBLEM = "problem";

  private final String className;
  private final String fullName;
  private final Set<TestTag> tags;
  private boolean growsInRun;

  private Node(
      UniqueId id,
      String name,
      String className,
      String fullName,
      @Nullable TestSource source,
      Set<TestTag> tags) {
    super(id, name, source);
    this.className = className;
    this.fullName = fullName;
    this.tags = tags;
  }

  /** Copies a node without its children. */
  Node(Node like) {
    this(
        like.getUniqueId(),
        like.getDisplayName(),
        like.className,
        like.fullName,
        like.getSource().orElse(null),
        like.tags);
  }

  static Node root(UniqueId id, String name, @Nullable TestSource source, List<String> tags) {
    String className = id.getLastSegment().getValue();
    return new Node(
        id,
        name,
        className,
        className,
        source,
        tagged(Set.of(TestTag.create(WindTckEngine.ID)), tags));
  }

  /** Makes the node of a source, tagged with its name. It is not yet a child. */
  Node source(String name) {
    return new Node(
        getUniqueId().append(SOURCE, name),
        name,
        className,
        name,
        null,
        tagged(tags, List.of(name)));
  }

  /** Makes the node of a condition below a source. */
  Node condition(Condition condition) {
    return new Node(
        getUniqueId().append("condition", condition.label()),
        condition.label(),
        className,
        fullName + " | " + condition.label(),
        null,
        tags);
  }

  /** Makes the test of a criterion, tagged with its id and its family, such as {@code gust}. */
  Node test(Check check) {
    String id = check.criterion();
    // Surefire takes tests of one name in a class for reruns, so the name holds the whole path.
    return test(
        getUniqueId().append("criterion", check.name()),
        id,
        fullName + " | " + check.name(),
        List.of(id, id.replaceFirst("-.*", "")));
  }

  /** Makes the test of a source's drift from the baseline. */
  Node drift(Result result) {
    return test(
        getUniqueId().append(DRIFT, result.source()), Check.DRIFT, result.fullName(), List.of());
  }

  /** Makes the test that carries the state of the run as a whole. */
  Node problem() {
    return test(getUniqueId().append(PROBLEM, "run"), "certification", "certification", List.of());
  }

  /**
   * Surefire 3.5.3 counts no test without a method, and filters go by the method's name. A method
   * with parameters is reported under the test's own name.
   */
  private Node test(UniqueId id, String method, String name, List<String> ownTags) {
    return new Node(
        id,
        name,
        className,
        name,
        MethodSource.from(className, method, "java.lang.String"),
        tagged(tags, ownTags));
  }

  private static Set<TestTag> tagged(Set<TestTag> inherited, List<String> own) {
    return Stream.concat(
            inherited.stream(), own.stream().filter(TestTag::isValid).map(TestTag::create))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns the child with the same id as the given node, if there is one. */
  Optional<Node> child(Node like) {
    return getChildren().stream().filter(like::equals).map(Node.class::cast).findFirst();
  }

  /** Marks a source whose conditions only the run will show. */
  void growInRun() {
    growsInRun = true;
  }

  boolean growsInRun() {
    return growsInRun;
  }

  @Override
  public Type getType() {
    return getSource().orElse(null) instanceof MethodSource ? Type.TEST : Type.CONTAINER;
  }

  @Override
  public Set<TestTag> getTags() {
    return Collections.unmodifiableSet(tags);
  }

  @Override
  public String getLegacyReportingName() {
    return fullName;
  }

  @Override
  public boolean mayRegisterTests() {
    return growsInRun || getChildren().stream().anyMatch(TestDescriptor::mayRegisterTests);
  }
}
