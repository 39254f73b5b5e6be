package com.example.wind;

import org.windtck.junit.TurbulenceConformance;

/** Certifies every plugin of this project under the default plan, and writes the report. */
@TurbulenceConformance
class ConformanceTest {}
