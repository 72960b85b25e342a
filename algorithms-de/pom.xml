<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lichen</groupId>
    <artifactId>lichen-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>lichen-algorithms-de</artifactId>
  <description>Differential evolution, from DE to L-SRTDE, as parts of one loop.</description>

  <properties>
    <module.name>dev.lichen.de</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lichen</groupId>
      <artifactId>lichen-core</artifactId>
    </dependency>
  </dependencies>
</project>
