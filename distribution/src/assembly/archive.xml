<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${image}</directory>
      <outputDirectory/>
      <excludes>
        <exclude>coppice</exclude>
        <exclude>classes.jsa</exclude>
        <exclude>models/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${image}/coppice</source>
      <fileMode>0755</fileMode>
    </file>
  </files>
</assembly>
