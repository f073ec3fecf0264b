<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the runnable image. Maven has staged the bundles and frameworks. -->
<project name="image" default="all">
  <property name="staged" value="${project.build.directory}/staged"/>

  <!-- Puts a module in the Maven repository that plug-ins are built against. -->
  <macrodef name="publish">
    <attribute name="module"/>
    <attribute name="artifact"/>
    <sequential>
      <local name="folder"/>
      <property name="folder" value="${image}/repository/org/coppice/@{artifact}/${version}"/>
      <copy file="@{module}/pom.xml" tofile="${folder}/@{artifact}-${version}.pom"/>
      <copy todir="${folder}">
        <fileset dir="@{module}/target" includes="@{artifact}-${version}*.jar" erroronmissingdir="false"/>
      </copy>
      <checksum algorithm="SHA-1" fileext=".sha1">
        <fileset dir="${folder}"/>
      </checksum>
    </sequential>
  </macrodef>

  <target name="image">
    <!-- Running processes keep the old jars open, so none is overwritten in place. -->
    <delete dir="${image}"/>
    <copy file="${launcher}" tofile="${image}/coppice.jar"/>
    <copy todir="${image}">
      <fileset dir="src/main/image"/>
      <fileset dir="." includes="pipelines/** samples/** examples/**" excludes="**/target/**"/>
      <fileset dir=".." includes="LICENSE NOTICE README.md CONTRIBUTING.md docs/**"/>
    </copy>
    <!-- The bundles in a folder are started only for the command of its name. -->
    <move todir="${image}/bundles/shell">
      <fileset dir="${staged}/bundles" includes="*gogo* jline.jar org.coppice.console.jar"/>
    </move>
    <move todir="${image}/bundles/serve">
      <fileset dir="${staged}/bundles"
        includes="org.coppice.web.jar *.felix.http.* commons-fileupload.jar commons-io.jar jackson-databind.jar jackson-annotations.jar jsoup.jar"/>
    </move>
    <move todir="${image}/spark">
      <fileset dir="${staged}/bundles" includes="coppice-engine.jar org.coppice.cluster.jar"/>
    </move>
    <move todir="${image}">
      <fileset dir="${staged}"/>
    </move>
    <publish module=".." artifact="coppice"/>
    <publish module="../bundles" artifact="coppice-bundles"/>
    <publish module="../bundles/api" artifact="org.coppice.api"/>
    <publish module="../bundles/core" artifact="org.coppice.core"/>
    <publish module="../itests" artifact="coppice-itests"/>
    <publish module="../itests/contracts" artifact="coppice-contracts"/>
    <chmod file="${image}/coppice" perm="755"/>
  </target>

  <!-- Trains and translates once, and keeps the classes that this loads for a quicker start. -->
  <target name="warm-up" unless="${skipWarmUp}">
    <property name="work" value="${project.build.directory}/warm-up"/>
    <delete dir="${work}"/>
    <copy todir="${work}">
      <fileset dir="samples/demo" includes="dev.*"/>
    </copy>
    <exec executable="${image}/coppice" osfamily="unix" dir="${work}" output="${work}/log"
      inputstring="train --source dev.de --target dev.en --model m --until lm&#10;translate --model m &lt;&lt;&lt; Hallo">
      <env key="JAVA_OPTS" value="-XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit=classes.jsa"/>
      <arg value="shell"/>
    </exec>
    <move file="${work}/classes.jsa" todir="${image}" failonerror="false"/>
  </target>

  <target name="all" depends="image, warm-up">
    <touch file="${project.build.directory}/built"/>
  </target>
</project>
