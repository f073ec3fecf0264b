@echo off
rem Runs a Coppice command. JAVA_HOME chooses the JVM, and JAVA_OPTS reaches it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=60 -Dfile.encoding=UTF-8 %JAVA_OPTS% -jar "%~dp0coppice.jar" %*
exit /b %ERRORLEVEL%
