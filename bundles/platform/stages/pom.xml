<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coppice</groupId>
    <artifactId>coppice-bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.coppice.stages</artifactId>
  <name>Coppice stages</name>
  <description>The stages of the statistical pipelines, from tokenising to tuning.</description>

  <dependencies>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>org.coppice.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>org.coppice.model.folder</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>org.coppice.memory</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>org.coppice.pipeline</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>org.coppice.pipeline</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>org.coppice.registry</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>org.coppice.model.folder</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>org.coppice.formats</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>org.coppice.tokenizer</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
