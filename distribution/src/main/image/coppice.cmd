@echo off
rem Runs a Coppice command. JAVA_HOME chooses the JVM, and JAVA_OPTS reaches it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The JVM's own messages must stay out of the results.
set "OPTIONS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
rem From Java 24 on, Felix would draw a warning at each start.
set "OPTIONS=%OPTIONS% -Dsun.misc.unsafe.memory.access=allow"
"%JAVA%" %OPTIONS% -XX:MaxRAMPercentage=60 -Dfile.encoding=UTF-8 %JAVA_OPTS% -jar "%~dp0coppice.jar" %*
exit /b %ERRORLEVEL%
