package org.windtck.engine.internal.source;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.windtck.api.InputException;
import org.windtck.api.SyntheticSource;
import org.windtck.api.TurbulenceSource;

/**
 * Calls a plugin on threads of its own, so that one that throws or hangs costs only its results.
 */
public final class SourceCalls implements AutoCloseable {
  private static final double DEFAULT_LIMIT_SECONDS = 300;

  private final ExecutorService threads;
  private final int width;
  private final double limitSeconds;

  /** A call under way, and what messages call its work. */
  public record Call<T>(String work, Future<T> future) {}

  private SourceCalls(Class<?> plugin, int width, double limitSeconds) {
    this.width = width;
    this.limitSeconds = limitSeconds;
    this.threads =
        Executors.newFixedThreadPool(
            width,
            task -> {
              // Java cannot stop a hung thread, but a daemon does not keep the run from ending.
              Thread thread = new Thread(task, "windtck-source");
              thread.setDaemon(true);
              thread.setContextClassLoader(plugin.getClassLoader());
              return thread;
            });
  }

  /** Makes calls one after another. */
  public static SourceCalls serial(Class<?> plugin, CallLimits limits) {
    return new SourceCalls(plugin, 1, limits.seconds().orElse(DEFAULT_LIMIT_SECONDS));
  }

  /** Makes as many calls at once as the source and the plan allow. */
  public static SourceCalls to(TurbulenceSource source, CallLimits limits) {
    SyntheticSource generator = source instanceof SyntheticSource synthetic ? synthetic : null;
    OptionalInt jobs = generator == null ? OptionalInt.empty() : generator.jobs();
    int width =
        jobs.orElse((int) limits.threads().orElse(Runtime.getRuntime().availableProcessors()));
    boolean ownTime = generator != null && generator.limitsOwnTime();
    return new SourceCalls(
        source.getClass(),
        source.isThreadSafe() ? Math.max(1, width) : 1,
        limits.seconds().orElse(ownTime ? Double.POSITIVE_INFINITY : DEFAULT_LIMIT_SECONDS));
  }

  /** Returns how many calls run at once. */
  public int width() {
    return width;
  }

  public <T> Call<T> start(String work, Callable<T> task) {
    return new Call<>(work, threads.submit(task));
  }

  public <T> T call(String work, Callable<T> task) throws SourceFailure {
    return await(start(work, task));
  }

  /** Waits for a call. Calls are awaited in the order of their start, so this one is running. */
  public <T> T await(Call<T> call) throws SourceFailure {
    try {
      return call.future().get((long) (1000 * limitSeconds), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw SourceFailure.hung(
          call.work()
              + ": the source gave no answer within "
              + BigDecimal.valueOf(limitSeconds).stripTrailingZeros().toPlainString()
              + " s"
              + "; if it is only slow, raise the plan's 'time-limit'");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof InputException badInput) {
        throw badInput;
      }
      throw cause instanceof SourceFailure failure
          ? failure
          : SourceFailure.thrown(call.work(), cause);
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
