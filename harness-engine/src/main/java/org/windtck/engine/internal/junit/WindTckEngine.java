package org.windtck.engine.internal.junit;

import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/** The engine {@code windtck}, whose tree runs from source over condition to criterion. */
public final class WindTckEngine implements TestEngine {
  /** The engine's id on the JUnit Platform. */
  public static final String ID = "windtck";

  /** Called by {@code ServiceLoader}. */
  public WindTckEngine() {}

  @Override
  public String getId() {
    return ID;
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
    EngineDescriptor engine = new EngineDescriptor(id, "WindTCK");
    Discovery.suites(request, id).forEach(engine::addChild);
    return engine;
  }

  @Override
  public void execute(ExecutionRequest request) {
    TestDescriptor engine = request.getRootTestDescriptor();
    EngineExecutionListener listener = request.getEngineExecutionListener();
    listener.executionStarted(engine);
    for (TestDescriptor suite : engine.getChildren()) {
      ((Root) suite).run(new Events(listener));
    }
    listener.executionFinished(engine, TestExecutionResult.successful());
  }
}
