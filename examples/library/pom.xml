<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- A project that calls Lichen. Run `mvn install` in Lichen's checkout first. -->
  <groupId>org.example</groupId>
  <artifactId>library-example</artifactId>
  <version>0.1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.parameters>true</maven.compiler.parameters>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.mainClass>Minimize</exec.mainClass>
  </properties>

  <dependencies>
    <!-- Studies, with every algorithm and problem. Minimize alone would need only lichen-algorithms-sos. -->
    <dependency>
      <groupId>dev.lichen</groupId>
      <artifactId>lichen-experiments</artifactId>
      <version>1.1.0</version>
    </dependency>
    <!-- Shows Lichen's warnings. Any SLF4J provider will do. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
