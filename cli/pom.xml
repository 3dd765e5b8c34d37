<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.proviso</groupId>
    <artifactId>proviso-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>proviso-cli</artifactId>
  <description>Commands and report formats.</description>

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
    <dependency>
      <groupId>dev.proviso</groupId>
      <artifactId>proviso-frontend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.proviso</groupId>
      <artifactId>proviso-checkers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.proviso</groupId>
      <artifactId>proviso-configs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
