package org.windtck.engine.internal.turbulence.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;

/** Finds records of modelled wind that do not belong with the rest, which pooling would hide. */
final class OddRecords {
  /** A record's σ_u scatters by up to a quarter, so a third or a triple is no chance. */
  private static final double MOST_SIGMA_FACTOR = 3;

  /** The mean of ten minutes cut from a long series scatters by up to two thirds of its σ. */
  private static final double MOST_SIGMAS_OFF = 4;

  /** Standard deviations of σ_w, beyond which chance puts at most 3 records in 1000. */
  private static final double MIXED_BEYOND = 3;

  /** So many records beyond that, and this share of all, hint at a mixture. */
  private static final int LEAST_MIXED = 4;

  private static final double LEAST_MIXED_SHARE = 0.04;

  private static final int LEAST_RECORDS = 6;

  private final List<Brief> records = new ArrayList<>();

  private record Brief(String label, double speed, double logU, double logW) {}

  void add(RecordSummary summary) {
    double[][] covariances = summary.totals().covariances();
    int last = covariances.length - 1;
    records.add(
        new Brief(
            summary.label(),
            summary.facts().speed(),
            Math.log(covariances[0][0]) / 2,
            Math.log(covariances[last][last]) / 2));
  }

  /** Returns a fault for each record whose mean or σ is grossly unlike the others'. */
  List<String> gross(boolean speedClaimed) {
    if (records.size() < LEAST_RECORDS) {
      return List.of();
    }
    double sigma = Math.exp(median(Brief::logU));
    double speed = median(Brief::speed);
    List<String> faults = new ArrayList<>();
    for (Brief record : records) {
      if (Math.abs(record.logU() - Math.log(sigma)) > Math.log(MOST_SIGMA_FACTOR)) {
        faults.add(
            record.label()
                + ": σ_u is "
                + NumberText.of(Math.exp(record.logU()), "m/s")
                + ", but about "
                + NumberText.of(sigma)
                + " in the other records");
      } else if (speedClaimed && Math.abs(record.speed() - speed) > MOST_SIGMAS_OFF * sigma) {
        faults.add(
            record.label()
                + ": the mean speed is "
                + NumberText.of(record.speed(), "m/s")
                + ", but about "
                + NumberText.of(speed)
                + " in the other records");
      }
    }
    return faults;
  }

  /**
   * Says why the records look like a mixture of strengths, if they do. σ_w tells, since its short
   * eddies make it nearly the same in every record.
   */
  Optional<String> mixture(Pool expected) {
    if (records.size() < LEAST_RECORDS || !expected.spec().shape().has(Component.W)) {
      return Optional.empty();
    }
    double middleW = median(Brief::logW);
    double middleU = median(Brief::logU);
    double bound = MIXED_BEYOND * scatterAtOnePoint(expected);
    List<Brief> odd =
        records.stream().filter(record -> Math.abs(record.logW() - middleW) > bound).toList();
    double inW = odd.stream().mapToDouble(record -> Math.abs(record.logW() - middleW)).sum();
    double inU =
        odd.stream()
            .mapToDouble(record -> Math.signum(record.logW() - middleW) * (record.logU() - middleU))
            .sum();
    // Scaling each record to a fixed σ_u also scatters σ_w, but then u does not go with it.
    if (odd.size() < Math.max(LEAST_MIXED, LEAST_MIXED_SHARE * records.size()) || inU < inW / 2) {
      return Optional.empty();
    }
    return Optional.of(
        odd.size()
            + " of "
            + records.size()
            + " records differ from the usual strength by more than chance allows, such as "
            + odd.get(0).label()
            + " with "
            + NumberText.percent(Math.exp(odd.get(0).logW() - middleW))
            + " of the usual σ_w; if they were made for another class or intensity, certify them apart");
  }

  /** Returns the standard deviation of ln σ_w for Gaussian lines; more points only lessen it. */
  private static double scatterAtOnePoint(Pool expected) {
    double[] power = expected.spectrum(Component.W);
    double squares =
        IntStream.range(0, power.length)
            .mapToDouble(bin -> power[bin] * power[bin] / expected.spec().bins().lines(bin))
            .sum();
    return Math.sqrt(squares) / Arrays.stream(power).sum() / 2;
  }

  private double median(ToDoubleFunction<Brief> figure) {
    return records.stream()
        .mapToDouble(figure)
        .sorted()
        .skip(records.size() / 2)
        .findFirst()
        .orElseThrow();
  }
}
