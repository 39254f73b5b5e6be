package org.windtck.engine.internal.generation;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.source.SourceCalls;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.formats.internal.wind.WindFiles;
import org.windtck.formats.internal.wind.WriteOptions;

/** Has a generator make the fields of an order, and writes them to files. */
public final class Generation {
  /** A claim may be rounded. */
  private static final double SAME_LEVEL = 0.01;

  private final WindOrder order;
  private final SyntheticSource source;
  private final String generator;

  /** Known after the first record, and spares each later one a try at the plain duration. */
  private volatile boolean notPeriodic;

  /**
   * The files of a field, and the record that they hold.
   *
   * @param ownLevel whether the generator claims another σ₁ than it was asked for
   */
  public record Written(
      List<Path> files,
      int points,
      int samples,
      double timeStep,
      boolean periodic,
      boolean ownLevel) {}

  /**
   * What an order came to.
   *
   * @param kept how many fields of a set were there already
   */
  public record Delivery(List<Written> written, int kept) {}

  /** Is told how many of all the fields are done. */
  public interface FieldCounter {
    void show(int done, int all);
  }

  private Generation(WindOrder order, SyntheticSource source, Options options) {
    this.order = order;
    this.source = source;
    Map<String, Object> given = new TreeMap<>();
    options.entries().forEach((key, entry) -> given.put(key, entry.value()));
    this.generator =
        List.of(
                source.info().id(),
                source.info().version(),
                given,
                source.inputs().stream().map(InputFile::sha256).toList())
            .toString();
  }

  /**
   * Generates and writes the fields. Those of a set that are already there are kept.
   *
   * @throws SourceFailure if the generator throws, or gives no record
   */
  public static Delivery write(
      String id, Options options, SourceCatalog catalog, WindOrder order, FieldCounter progress)
      throws SourceFailure {
    SourceCatalog.Plugin plugin =
        catalog
            .find(id)
            .orElseThrow(
                () -> new InputException("unknown source '" + id + "'; " + catalog.describe()));
    if (!plugin.is(SyntheticSource.class)) {
      throw new InputException(
          "'" + id + "' is a " + plugin.kind() + " source, and generates nothing");
    }
    try (SourceCalls setUp = SourceCalls.serial(plugin.type(), order.limits())) {
      Generation generation =
          setUp.call(
              "setting it up",
              () -> new Generation(order, (SyntheticSource) plugin.create(options), options));
      try (SourceCalls calls =
          setUp.call("setting it up", () -> SourceCalls.to(generation.source, order.limits()))) {
        return generation.writeAll(calls, progress);
      }
    }
  }

  private Delivery writeAll(SourceCalls calls, FieldCounter progress) throws SourceFailure {
    List<FieldOrder> missing = order.isSet() ? SetFolder.missing(order, generator) : order.fields();
    int all = order.fields().size();
    int kept = all - missing.size();
    int atOnce = Math.min(calls.width(), fitInMemory(order.fields().get(0)));
    List<Written> written = new ArrayList<>();
    Deque<SourceCalls.Call<Written>> running = new ArrayDeque<>();
    Iterator<FieldOrder> waiting = missing.iterator();
    while (waiting.hasNext() || !running.isEmpty()) {
      while (waiting.hasNext() && running.size() < atOnce) {
        FieldOrder field = waiting.next();
        String work = "seed " + field.request().seed();
        // A record's frames are the plugin's code too, so the writing is part of the call.
        running.add(calls.start(work, () -> writeOne(field, work)));
      }
      written.add(calls.await(running.remove()));
      progress.show(kept + written.size(), all);
    }
    return new Delivery(written, kept);
  }

  /** A generator may hold a field in double precision; half of the heap is left for its work. */
  private static int fitInMemory(FieldOrder field) {
    double bytes = 3.0 * Double.BYTES * field.request().points().size() * field.mostSamples();
    return (int) Math.max(1, Runtime.getRuntime().maxMemory() / 2.0 / bytes);
  }

  private Written writeOne(FieldOrder field, String work) throws Exception {
    WindRecord record = ShapedWind.of(field, generate(field, work));
    if (order.isSet()) {
      SetFolder.clear(field);
    }
    int tower = field.shaping().towerPoints();
    List<Path> files =
        WindFiles.write(
            record, field.file(), new WriteOptions(tower, field.fingerprint(generator), ""));
    double asked = field.request().sigma() / field.request().meanSpeed();
    double claimed = record.claim().number(WindClaim.Key.INTENSITY).orElse(asked);
    return new Written(
        files,
        record.points().size() - tower,
        record.samples(),
        record.timeStep(),
        WindFiles.isPeriodic(record),
        Math.abs(claimed - asked) > SAME_LEVEL * asked);
  }

  /** A field that is not periodic must be longer than the simulation. */
  private WindRecord generate(FieldOrder field, String work) throws Exception {
    WindRequest longer = field.longEnough();
    if (!field.cut() && !notPeriodic) {
      WindRecord record = ask(field.request(), work);
      if (WindFiles.isPeriodic(record) || longer.equals(field.request())) {
        return record;
      }
      notPeriodic = true;
    }
    return ask(longer, work);
  }

  private WindRecord ask(WindRequest request, String work) throws Exception {
    return Optional.ofNullable(source.generate(request))
        .orElseThrow(() -> new SourceFailure(work + ": the source returned null", ""));
  }
}
