<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.mmvc</groupId>
    <artifactId>mmvc-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mmvc-core</artifactId>
  <description>The solver and its public API.</description>

  <properties>
    <library.skip>false</library.skip>
    <test.jvm>-XX:+UseSerialGC</test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.mmvc</groupId>
      <artifactId>mmvc-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
