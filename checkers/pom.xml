<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.proviso</groupId>
    <artifactId>proviso-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>proviso-checkers</artifactId>
  <description>Generic checkers compiled from rules, and the checks of the language itself.</description>

  <dependencies>
    <dependency>
      <groupId>dev.proviso</groupId>
      <artifactId>proviso-config-schema</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.proviso</groupId>
      <artifactId>proviso-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
