<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.windtck</groupId>
    <artifactId>windtck-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>plugins-mann</artifactId>
  <description>The reference Mann generator.</description>

  <properties>
    <module.name>org.windtck.mann</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.windtck</groupId>
      <artifactId>harness-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.windtck</groupId>
      <artifactId>harness-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.windtck</groupId>
      <artifactId>test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
