package org.windtck.engine.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DigestTest {
  private static Result failed(double speed, String criterion, String cause, String... follows) {
    Finding finding = Finding.of(Verdict.FAIL, "the figure is 1: " + cause).causedBy(cause);
    return new Result(
        "wind",
        new Condition(speed, 90.0, "B", null, ""),
        new Check(criterion, null, "", ""),
        6,
        follows.length == 0 ? finding : finding.withDetail(Finding.FOLLOWS, follows[0]));
  }

  private static Digest of(Result... results) {
    return Digest.of(
        Certificate.stopped("").with(List.of(), List.of(results), List.of(), List.of()));
  }

  @Test
  void oneCauseIsToldOnceWhateverItsFiguresAndItsComponent() {
    Digest digest =
        of(
            failed(6, "sigma-u", "u is 15 % too strong"),
            failed(11, "sigma-v", "v is 14.5 % too strong"));
    assertThat(digest.causes())
        .singleElement()
        .satisfies(
            cause -> {
              assertThat(cause.sentence()).isEqualTo("u is 15 % too strong.");
              assertThat(cause.evidence()).isEqualTo("the figure is 1");
              assertThat(cause.where()).isEqualTo("6, 11 m/s, hub 90 m");
            });
  }

  @Test
  void consequencesJoinTheirCauseAndAnotherFaultStaysApart() {
    Digest digest =
        of(
            failed(6, "neighbours", "adjacent points are too alike", "coherence-c1"),
            failed(6, "sigma-u", "u is 9 % too weak, because a filter removes the small eddies"),
            failed(6, "spectrum-u", "a filter removes the small eddies"),
            failed(6, "coherence-c1", "coherence decays half as fast as it should"));
    assertThat(digest.causes())
        .extracting(Cause::sentence)
        .containsExactly(
            "A filter removes the small eddies.", "Coherence decays half as fast as it should.");
    assertThat(digest.causes().get(1).criteria())
        .extracting(result -> result.check().criterion())
        .containsExactly("coherence-c1", "neighbours");
  }

  @Test
  void windOfAnotherModelIsToldFirstAndSentToItsProfile() {
    Digest digest =
        of(
            failed(6, "mean-profile", "the mean grows too fast with height"),
            failed(6, "phase", Cause.otherModel("the eddies lean", "Mann", "iec-mann")));
    assertThat(digest.causes())
        .extracting(Cause::sentence)
        .containsExactly(
            "The eddies lean, so this is Mann wind, which the profile iec-mann is for.",
            "The mean grows too fast with height.");
    assertThat(digest.nextStep()).contains("run again with --profile iec-mann.");
  }

  @Test
  void manyThinCriteriaAreCountedRatherThanListed() {
    Finding thin =
        Finding.of(Verdict.INCONCLUSIVE, "too wide").withDetail(Finding.RECORDS_NEEDED, "40");
    Condition at = new Condition(11.0, 90.0, "B", null, "");
    Result[] results =
        IntStream.range(0, 20)
            .mapToObj(i -> new Result("wind", at, new Check("c" + i, null, "", ""), 2, thin))
            .toArray(Result[]::new);

    assertThat(of(results).thinness().orElseThrow()).endsWith("c6, c7 and 12 more.");
  }

  @Test
  void failuresThatBlameEachOtherAreStillTold() {
    assertThat(
            of(failed(6, "a", "the first thing", "b"), failed(6, "b", "the second thing", "a"))
                .causes())
        .singleElement()
        .satisfies(cause -> assertThat(cause.criteria()).hasSize(2));
  }
}
