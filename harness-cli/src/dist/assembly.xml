<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>command</id>
  <formats>
    <format>zip</format>
    <format>tar.gz</format>
  </formats>

  <files>
    <file>
      <source>${project.build.directory}/windtck.jar</source>
    </file>
  </files>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>

  <fileSets>
    <fileSet>
      <directory>src/dist/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>docs/screenshots</exclude>
        <exclude>**/target/**</exclude>
        <exclude>**/windtck-report/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../harness-api/target</directory>
      <outputDirectory>api</outputDirectory>
      <includes>
        <include>*-${project.version}-sources.jar</include>
        <include>*-${project.version}-javadoc.jar</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../harness-engine/target</directory>
      <outputDirectory>api</outputDirectory>
      <includes>
        <include>*-${project.version}-sources.jar</include>
        <include>*-${project.version}-javadoc.jar</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
