<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pulsearray</groupId>
    <artifactId>pulsearray</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.pulsearray.model</module>
    <module>org.pulsearray.solver.api</module>
    <module>org.pulsearray.solver</module>
    <module>org.pulsearray.solver.nec</module>
    <module>org.pulsearray.analysis</module>
    <module>org.pulsearray.plot</module>
    <module>org.pulsearray.exchange</module>
    <module>org.pulsearray.cli</module>
    <module>org.pulsearray.editor</module>
    <module>org.pulsearray.viewer</module>
    <module>org.pulsearray.workbench</module>
    <module>org.pulsearray.launcher</module>
  </modules>
  <properties>
    <compiler.exempt>-warn:+null</compiler.exempt>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <!-- The settings make every warning an error, null analysis included. -->
          <compilerArgs combine.children="append">
            <arg>-properties</arg>
            <arg>${pulsearray.root}/releng/checks/compiler.prefs</arg>
            <arg>-annotationpath</arg>
            <arg>${pulsearray.root}/releng/checks/annotations</arg>
            <arg>${compiler.exempt}</arg>
          </compilerArgs>
          <failOnWarning>true</failOnWarning>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
