<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the runnable image. Maven has staged the bundles and frameworks. -->
<project name="image" default="image">
  <property name="staged" value="${project.build.directory}/staged"/>

  <target name="image">
    <!-- Running processes keep the old jars open, so none is overwritten in place. -->
    <delete dir="${image}"/>
    <copy file="${launcher}" tofile="${image}/coppice.jar"/>
    <copy todir="${image}">
      <fileset dir="src/main/image"/>
      <fileset dir="." includes="pipelines/** samples/** examples/**" excludes="**/target/**"/>
      <fileset dir=".." includes="LICENSE NOTICE README.md docs/**"/>
    </copy>
    <!-- The bundles in a folder are started only for the command of its name. -->
    <move todir="${image}/bundles/shell">
      <fileset dir="${staged}/bundles" includes="*gogo* jline.jar org.coppice.console.jar"/>
    </move>
    <move todir="${image}">
      <fileset dir="${staged}"/>
    </move>
    <chmod file="${image}/coppice" perm="755"/>
    <touch file="${project.build.directory}/built"/>
  </target>
</project>
