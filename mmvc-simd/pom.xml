<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.mmvc</groupId>
    <artifactId>mmvc-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mmvc-simd</artifactId>
  <description>A faster join of vectors, found by ServiceLoader. The solver works without it.</description>

  <properties>
    <!-- With a release, javac hides what the incubating Vector API is built on. -->
    <maven.compiler.release/>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <!-- javac always warns of an incubating module, so other warnings cannot be errors here. -->
    <strictness>-Xlint:-options</strictness>
    <test.jvm>-XX:+UseSerialGC --add-exports=java.base/jdk.internal.module=ALL-UNNAMED</test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.mmvc</groupId>
      <artifactId>mmvc-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
