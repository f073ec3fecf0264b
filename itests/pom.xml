<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coppice</groupId>
    <artifactId>coppice</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>coppice-itests</artifactId>
  <packaging>pom</packaging>
  <name>Coppice integration tests</name>

  <modules>
    <module>support</module>
    <module>contracts</module>
    <module>../distribution/examples/learner</module>
    <module>e2e</module>
    <module>osgi</module>
    <module>benchmarks</module>
  </modules>
</project>
