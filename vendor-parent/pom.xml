<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent itself, so that vendors inherit nothing of WindTCK's own build. -->
  <groupId>org.windtck</groupId>
  <artifactId>vendor-parent</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <description>A project that certifies its turbulence sources with WindTCK in every build.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <windtck.version>0.2.0</windtck.version>
    <junit.version>5.14.5</junit.version>
    <surefire.version>3.6.1</surefire.version>
    <!-- The engine writes this file when it has examined a whole plan. -->
    <windtck.receipt>${project.build.directory}/windtck-receipt</windtck.receipt>
    <windtck.optional>false</windtck.optional>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <!-- Numerics that WindTCK uses too, for a generator that wants them. -->
      <dependency>
        <groupId>org.apache.commons</groupId>
        <artifactId>commons-math3</artifactId>
        <version>3.6.1</version>
      </dependency>
      <dependency>
        <groupId>com.github.wendykierp</groupId>
        <artifactId>JTransforms</artifactId>
        <version>3.2</version>
        <exclusions>
          <exclusion>
            <groupId>junit</groupId>
            <artifactId>junit</artifactId>
          </exclusion>
        </exclusions>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.windtck</groupId>
      <artifactId>harness-api</artifactId>
      <version>${windtck.version}</version>
    </dependency>
    <dependency>
      <groupId>org.windtck</groupId>
      <artifactId>reports</artifactId>
      <version>${windtck.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- The plugins that Maven 3.8 picks by itself know neither Java 17 nor the JUnit Platform. -->
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>${surefire.version}</version>
          <configuration>
            <!-- Reasons hold letters such as σ. -->
            <argLine>-Dfile.encoding=UTF-8</argLine>
            <systemPropertyVariables>
              <windtck.receipt>${windtck.receipt}</windtck.receipt>
            </systemPropertyVariables>
            <!-- An annotated class runs whatever its name, and also if it is nested. -->
            <includes>
              <include>**/*</include>
            </includes>
            <excludes>
              <exclude>**/*IT</exclude>
              <exclude>**/*-info</exclude>
            </excludes>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- A project with code, unlike a POM that only lists modules, must be certified in every build. -->
    <profile>
      <id>windtck-required</id>
      <activation>
        <file><exists>${basedir}/src/main</exists></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <id>forget-certification</id>
                <phase>initialize</phase>
                <goals><goal>clean</goal></goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets>
                    <fileset>
                      <directory>${project.build.directory}</directory>
                      <includes><include>windtck-receipt</include></includes>
                    </fileset>
                  </filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <version>3.7.0</version>
            <executions>
              <execution>
                <id>require-certification</id>
                <phase>verify</phase>
                <goals><goal>enforce</goal></goals>
                <configuration>
                  <skip>${windtck.optional}</skip>
                  <rules>
                    <requireFilesExist>
                      <files><file>${windtck.receipt}</file></files>
                      <message>WindTCK certified nothing in this build. It needs a class under src/test/java with @TurbulenceConformance that is neither disabled nor filtered. To run some tests only, use 'mvn test'; to build without a certification, add -DskipTests.&#10;</message>
                    </requireFilesExist>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>windtck-tests-skipped</id>
      <activation>
        <property><name>skipTests</name><value>true</value></property>
      </activation>
      <properties><windtck.optional>true</windtck.optional></properties>
    </profile>
    <profile>
      <id>windtck-tests-not-built</id>
      <activation>
        <property><name>maven.test.skip</name><value>true</value></property>
      </activation>
      <properties><windtck.optional>true</windtck.optional></properties>
    </profile>
  </profiles>
</project>
