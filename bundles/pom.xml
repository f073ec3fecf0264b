<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coppice</groupId>
    <artifactId>coppice</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>coppice-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Coppice bundles</name>

  <modules>
    <module>api</module>
    <module>core</module>
    <module>feature-functions</module>
    <module>decoder</module>
    <module>learner-sgd</module>
    <module>forest</module>
    <module>forest-operators</module>
    <module>learner-perceptron</module>
    <module>learner-adagrad</module>
    <module>learner-mira</module>
    <module>tuner-mert</module>
    <module>lm</module>
    <module>shell</module>
    <module>tokenizer</module>
    <module>formats</module>
    <module>metrics</module>
    <module>align</module>
    <module>table-lucene</module>
    <module>grammar-hiero</module>
    <module>gogo</module>
    <module>console</module>
    <module>pipeline</module>
    <module>cluster</module>
    <module>parser-opennlp</module>
    <module>grammar-ghkm</module>
    <module>interop</module>
    <module>uima</module>
    <module>signs</module>
    <module>generator-tncb</module>
    <module>generator-chart</module>
    <module>generator-shift-reduce</module>
    <module>transfer</module>
    <module>unknown-words</module>
    <module>joint-model</module>
    <module>web</module>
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

  <profiles>
    <!-- -Dbaseline=1.0.0 fails if a package has changed since that release more than its version says. -->
    <profile>
      <id>baseline</id>
      <activation>
        <property>
          <name>baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-baseline-maven-plugin</artifactId>
            <version>7.2.1</version>
            <configuration>
              <base>
                <version>${baseline}</version>
              </base>
              <!-- A new bundle has no earlier release. -->
              <failOnMissing>false</failOnMissing>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>baseline</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
