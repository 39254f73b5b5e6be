package org.windtck.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.provider.ArgumentsSource;

/**
 * Feeds a {@code @ParameterizedTest} one {@link WindStatistics} for each source and condition of a
 * plan, so that it can hold them to requirements of its own. It writes no report.
 *
 * <pre>{@code
 * @ParameterizedTest
 * @WindConditions(speeds = {8, 14})
 * void gustsAreModerate(WindStatistics wind) {
 *   WindAssertions.assertWithin(wind.criterion("gust-mean-3s"), 2.4, 3.0);
 * }
 * }</pre>
 */
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@ArgumentsSource(WindConditionsProvider.class)
public @interface WindConditions {

  /** As {@link TurbulenceConformance#plan}. */
  String plan() default "";

  /** As {@link TurbulenceConformance#sources}. */
  String[] sources() default {};

  /** Mean speeds in m/s, in place of the plan's. */
  double[] speeds() default {};

  /** Exactly this many records for each condition; by default, as many as the verdicts need. */
  int records() default 0;
}
