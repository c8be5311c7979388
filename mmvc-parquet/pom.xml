<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.mmvc</groupId>
    <artifactId>mmvc-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>mmvc-parquet</artifactId>
  <description>Reads and writes Parquet tables, found by ServiceLoader. It needs no Hadoop.</description>

  <dependencies>
    <dependency>
      <groupId>dev.mmvc</groupId>
      <artifactId>mmvc-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Apache's Parquet, with stubs in place of Hadoop. They must not meet the real classes. -->
    <dependency>
      <groupId>blue.strategic.parquet</groupId>
      <artifactId>parquet-floor</artifactId>
      <version>2.3</version>
      <exclusions>
        <exclusion><groupId>com.github.luben</groupId><artifactId>zstd-jni</artifactId></exclusion>
        <exclusion><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.20</version>
    </dependency>
    <dependency>
      <groupId>org.xerial.snappy</groupId>
      <artifactId>snappy-java</artifactId>
      <version>1.1.10.8</version>
    </dependency>
  </dependencies>
</project>
