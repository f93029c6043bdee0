<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>host</groupId>
    <artifactId>host</artifactId>
    <version>1</version>
  </parent>
  <artifactId>desktop</artifactId>
  <properties>
    <main.class>host.Desktop</main.class>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.burin</groupId>
      <artifactId>burin-toolkit</artifactId>
      <version>${burin.version}</version>
    </dependency>
  </dependencies>
</project>
