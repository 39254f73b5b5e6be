package org.windtck.junit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.AnnotationBasedArgumentsProvider;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.support.ParameterDeclarations;
import org.windtck.api.Options;
import org.windtck.engine.internal.junit.PlanLocator;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Run;

/** Runs the plan that {@link WindConditions} names. */
final class WindConditionsProvider extends AnnotationBasedArgumentsProvider<WindConditions> {

  @Override
  protected Stream<Arguments> provideArguments(
      ParameterDeclarations parameters, ExtensionContext context, WindConditions annotation) {
    Map<String, Object> overrides = new LinkedHashMap<>();
    if (annotation.speeds().length > 0) {
      overrides.put("speeds", Arrays.stream(annotation.speeds()).boxed().toList());
    }
    if (annotation.records() != 0) {
      overrides.put("records", annotation.records());
      overrides.put("min-records", annotation.records());
    }
    Class<?> testClass = context.getRequiredTestClass();
    Plan plan =
        PlanLocator.read(annotation.plan(), List.of(annotation.sources()), testClass)
            .overriddenBy(Options.of(overrides));
    return Run.of(plan.withoutBaseline(), testClass.getClassLoader())
        .examineAll()
        .results()
        .stream()
        .collect(
            Collectors.groupingBy(
                result -> List.of(result.source(), result.condition()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(results -> Arguments.of(new WindStatistics(results)));
  }
}
