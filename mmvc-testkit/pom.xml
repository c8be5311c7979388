<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.mmvc</groupId>
    <artifactId>mmvc-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mmvc-testkit</artifactId>
  <description>Brute force and random instances for the tests. It shares no code with the solver.</description>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
