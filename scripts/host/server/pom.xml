<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>host</groupId>
    <artifactId>host</artifactId>
    <version>1</version>
  </parent>
  <artifactId>server</artifactId>
  <properties>
    <main.class>examples.ServerPdf</main.class>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.burin</groupId>
      <artifactId>burin-printing</artifactId>
      <version>${burin.version}</version>
    </dependency>
  </dependencies>
</project>
