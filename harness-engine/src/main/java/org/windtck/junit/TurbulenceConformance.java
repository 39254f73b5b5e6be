package org.windtck.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.platform.commons.annotation.Testable;

/**
 * Certifies turbulence sources whenever the annotated class is run as a test.
 *
 * <pre>{@code
 * @TurbulenceConformance
 * class ConformanceTest {}
 * }</pre>
 *
 * <p>Each criterion of each condition is a test. The class needs no members, but unless the project
 * has the parent POM {@code org.windtck:vendor-parent}, its name must be one that the build tool
 * runs, such as {@code *Test}. Jupiter's {@code @Disabled} and {@code @Tag} apply. With {@code
 * org.windtck:reports} on the test class path, the report is written to {@code
 * target/windtck/<class name>}, also when tests fail.
 *
 * <p>The system properties {@code windtck.seed}, {@code windtck.records} and {@code
 * windtck.threads} override the plan's keys, and {@code windtck.out} replaces {@code
 * target/windtck}.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Inherited
@Testable
public @interface TurbulenceConformance {

  /**
   * The plan: a file relative to the working folder, or a class-path resource. Without one, sources
   * are held to {@code iec-kaimal}, class B, at 6, 11 and 20 m/s with the hub at 90 m.
   */
  String plan() default "";

  /**
   * The sources to test, by id or by their name in the plan. Without any, those of the plan are
   * tested, or else every plugin on the class path that needs no options and is not WindTCK's own.
   */
  String[] sources() default {};
}
