@echo off
rem Runs Montecell. In a clone, it first builds the jar if that is missing. After changing the sources, run: mvn package
rem JAVA_HOME chooses the Java, and MONTECELL_JAVA_OPTS adds options for it, such as -Xmx4g.
setlocal EnableExtensions DisableDelayedExpansion
if defined JAVA_HOME goto chosen_java
set "JAVA="
for %%P in (java.exe) do set "JAVA=%%~$PATH:P"
goto check_java

:chosen_java
set "JAVA=%JAVA_HOME:"=%"
set "JAVA=%JAVA%\bin\java.exe"

:check_java
if not exist "%JAVA%" goto no_java
if exist "%~dp0pom.xml" goto clone
set "JAR=%~dp0montecell.jar"
if not exist "%JAR%" goto no_archive
if not exist "%~dp0lib" goto no_archive
goto run

:clone
set "JAR=%~dp0target\montecell.jar"
if exist "%JAR%" goto run
echo montecell: building, which takes a minute the first time 1>&2
pushd "%~dp0"
call mvn -B -q -Dquick -DjarOnly -Dmaven.test.skip package 1>&2
popd
if not exist "%JAR%" goto no_build

:run
rem Generated from GarbageCollector.java, which gives the reason.
set "GIVEN=x%MONTECELL_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "GIVEN=%GIVEN:"=%"
set "COLLECTOR="
if "%GIVEN:GC=%"=="%GIVEN%" set "COLLECTOR=-XX:+UseSerialGC"
"%JAVA%" %COLLECTOR% %MONTECELL_JAVA_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%

:no_java
echo montecell: Java 17 or newer is needed. Put it on the PATH, or set JAVA_HOME to its folder 1>&2
exit /b 2

:no_archive
echo montecell: montecell.jar and lib are not beside this script. Unpack the whole archive 1>&2
exit /b 2

:no_build
echo montecell: the build failed. It needs Maven on the PATH, and JDK 17 or newer 1>&2
exit /b 2
