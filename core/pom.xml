<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lichen</groupId>
    <artifactId>lichen-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lichen-core</artifactId>
  <description>Slots, problems, runs, recipes, the plugin catalogue and the assembly.</description>

  <properties>
    <module.name>dev.lichen</module.name>
    <vector.sources>**/arithmetic/Vector*.java</vector.sources>
    <vector.lint>-Xlint:-options</vector.lint>
    <vector.strict>false</vector.strict>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
      <version>1.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>${vector.sources}</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>vectors</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>${vector.sources}</include>
              </includes>
              <failOnWarning>${vector.strict}</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>${vector.lint}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Older compilers always warn of an incubating module, so only these can fail on other warnings. -->
    <profile>
      <id>quiet-incubator</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <vector.lint>-Xlint:-incubating</vector.lint>
        <vector.strict>true</vector.strict>
      </properties>
    </profile>
  </profiles>
</project>
