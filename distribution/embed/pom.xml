<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coppice</groupId>
    <artifactId>coppice</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>coppice-embed</artifactId>
  <name>Coppice for plain Java</name>
  <description>Coppice as an ordinary library, with its bundles inside.</description>

  <dependencies>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>org.coppice.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- For the build order: the bundles are those of its image. -->
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>coppice-distribution</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>clipped-learner</artifactId>
      <version>1.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.coppice</groupId>
      <artifactId>org.coppice.uima</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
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
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>bundles</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="inside" value="${project.build.outputDirectory}/org/coppice/embed/bundles"/>
                <!-- Those that every command gets, but for the deploy folder's watcher and native code. -->
                <fileset id="bundles" dir="../target/coppice/bundles" includes="*.jar" excludes="*.fileinstall.jar *.openblas.jar"/>
                <sync todir="${inside}" overwrite="true">
                  <fileset refid="bundles"/>
                </sync>
                <pathconvert property="names" pathsep=" ">
                  <sort>
                    <fileset refid="bundles"/>
                  </sort>
                  <flattenmapper/>
                </pathconvert>
                <echo file="${inside}/index" message="${names}"/>
                <copy todir="${project.build.outputDirectory}/META-INF">
                  <fileset dir="../.." includes="LICENSE NOTICE"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- The bundles are compressed already. -->
            <compress>false</compress>
            <manifestEntries>
              <Automatic-Module-Name>org.coppice.embed</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
