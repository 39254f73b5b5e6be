<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It brings WindTCK, runs the certification, and fails a build that has none. -->
  <parent>
    <groupId>org.windtck</groupId>
    <artifactId>vendor-parent</artifactId>
    <version>@version@</version>
    <relativePath>lib/org/windtck/vendor-parent/@version@/vendor-parent-@version@.pom</relativePath>
  </parent>

  <groupId>com.example</groupId>
  <artifactId>harmonic-wind</artifactId>
  <version>1.0</version>

  <!-- The sample generator's own numerics. Replace them with what yours needs. -->
  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
    </dependency>
  </dependencies>

  <!-- WindTCK's own jars, so that the project builds on any machine. -->
  <repositories>
    <repository>
      <id>windtck</id>
      <url>${project.baseUri}lib</url>
    </repository>
  </repositories>
</project>
