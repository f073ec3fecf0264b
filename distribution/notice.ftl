Coppice is under the Apache License 2.0, which is in the file LICENSE.

Its archive, its p2 site and coppice-embed hold other people's libraries, as
jars of their own or inside Coppice's bundles. These are those libraries and
their dependencies, not all of which are shipped, with the licences that their
POMs state. Each one's source is in Maven Central, under the same coordinates.
The framework Eclipse Equinox is under the Eclipse Public License 2.0, and
Apache Felix is under the Apache License 2.0.

The bundle org.coppice.openblas holds JavaCPP (Apache License 2.0), OpenBLAS
(BSD 3-Clause), and those of GCC's run-time libraries that OpenBLAS needs:
libgfortran and libgcc (GPL 3 with the GCC Runtime Library Exception), and
libquadmath (LGPL 2.1).

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}
    ${entry.getValue()?join("; ")}<#if library.url??>
    ${library.url}</#if>
</#list>
