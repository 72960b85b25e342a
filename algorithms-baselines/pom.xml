<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lichen</groupId>
    <artifactId>lichen-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>lichen-algorithms-baselines</artifactId>
  <description>The algorithms that new ones are compared with.</description>

  <properties>
    <module.name>dev.lichen.baselines</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lichen</groupId>
      <artifactId>lichen-core</artifactId>
    </dependency>
    <!-- This artifact has always given its users de and lshade. -->
    <dependency>
      <groupId>dev.lichen</groupId>
      <artifactId>lichen-algorithms-de</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.lichen</groupId>
      <artifactId>lichen-equations</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.0.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
