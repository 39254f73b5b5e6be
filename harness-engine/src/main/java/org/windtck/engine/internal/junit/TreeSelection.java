package org.windtck.engine.internal.junit;

import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.runner.Selection;

/**
 * What JUnit's selectors and filters have left of a suite's tree. A node that discovery knew is
 * wanted if it is still there; one that only the run shows, if it is selected.
 */
record TreeSelection(Suite suite) implements Selection {
  @Override
  public boolean includes(String source) {
    return suite.child(suite.source(source)).isPresent();
  }

  @Override
  public boolean includes(String source, Condition condition) {
    Node parent = suite.child(suite.source(source)).orElseThrow();
    Node like = parent.condition(condition);
    return parent.growsInRun() ? suite.isSelected(like) : parent.child(like).isPresent();
  }

  @Override
  public boolean includes(Result result) {
    Node source = suite.child(suite.source(result.source())).orElseThrow();
    Node like = source.condition(result.condition());
    Node test = like.test(result.check());
    return source
        .child(like)
        .map(known -> known.child(test).isPresent())
        .orElseGet(() -> suite.isSelected(test));
  }
}
