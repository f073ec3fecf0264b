<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coppice</groupId>
    <artifactId>coppice</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>coppice-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Coppice bundles</name>

  <modules>
    <module>api</module>
    <module>core</module>
    <module>text/formats</module>
    <module>text/formats-office</module>
    <module>text/tokenizer</module>
    <module>text/unknown-words</module>
    <module>text/memory</module>
    <module>grammar/align</module>
    <module>grammar/parser-opennlp</module>
    <module>grammar/grammar-hiero</module>
    <module>grammar/grammar-ghkm</module>
    <module>grammar/table-lucene</module>
    <module>grammar/interop</module>
    <module>search/lm</module>
    <module>search/feature-functions</module>
    <module>search/decoder</module>
    <module>search/translator</module>
    <module>search/joint-model</module>
    <module>search/neural</module>
    <module>search/openblas</module>
    <module>learning/forest</module>
    <module>learning/forest-operators</module>
    <module>learning/learner-sgd</module>
    <module>learning/learner-perceptron</module>
    <module>learning/learner-adagrad</module>
    <module>learning/learner-mira</module>
    <module>learning/tuners</module>
    <module>learning/metrics</module>
    <module>generation/signs</module>
    <module>generation/realiser</module>
    <module>generation/transfer</module>
    <module>generation/generator-tncb</module>
    <module>generation/generator-chart</module>
    <module>generation/generator-shift-reduce</module>
    <module>platform/registry</module>
    <module>platform/model-folder</module>
    <module>platform/pipeline</module>
    <module>platform/stages</module>
    <module>platform/cluster</module>
    <module>front/shell</module>
    <module>front/commands-rules</module>
    <module>front/commands-learning</module>
    <module>front/commands-signs</module>
    <module>front/commands-steps</module>
    <module>front/gogo</module>
    <module>front/console</module>
    <module>front/web</module>
    <module>front/uima</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.4.0</version>
        <extensions>true</extensions>
        <configuration>
          <!-- A bundle adds to these in its own bnd.bnd. Packages are exported by @Export. -->
          <bnd><![CDATA[
            Import-Package: !org.jspecify.annotations, *
            friends: version=1.1.0;coppice=friends;mandatory:=coppice;-noimport:=true;provide:=true
            -noimportjava: true
            -noextraheaders: true
            -snapshot: SNAPSHOT
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <id>jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
