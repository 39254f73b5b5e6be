package com.example.wind;

import org.junit.jupiter.params.ParameterizedTest;
import org.windtck.junit.WindAssertions;
import org.windtck.junit.WindConditions;
import org.windtck.junit.WindStatistics;

/** A requirement of the vendor's own, on the statistics that WindTCK measures. */
class DesignGustTest {
  @ParameterizedTest
  @WindConditions(
      speeds = {8, 14},
      records = 50)
  void threeSecondGustsStayBelowTheDesignFactor(WindStatistics wind) {
    WindAssertions.assertWithin(wind.criterion("gust-mean-3s"), 2, 3);
  }
}
