<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lichen</groupId>
    <artifactId>lichen-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>lichen-functions</artifactId>
  <description>Benchmark problems, suites, and users' own objectives.</description>

  <properties>
    <module.name>dev.lichen.functions</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lichen</groupId>
      <artifactId>lichen-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lichen</groupId>
      <artifactId>lichen-tables</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lichen</groupId>
      <artifactId>lichen-equations</artifactId>
    </dependency>
  </dependencies>
</project>
