package com.example.flow;

import org.windtck.junit.TurbulenceConformance;

/** Scores this project's flow model against the plan's masts, and writes the report. */
@TurbulenceConformance(plan = "plan.yaml")
class ConformanceTest {}
