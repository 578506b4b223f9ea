@echo off
rem Runs Montecell, and first builds it if the jar is missing. After changing the sources, run: mvn package
rem JAVA_HOME chooses the Java, and MONTECELL_JAVA_OPTS adds options for it, such as -Xmx4g.
setlocal
set "JAR=%~dp0target\montecell.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%JAR%" goto run
echo montecell: building, which takes a minute the first time 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip -f "%~dp0pom.xml" package 1>&2
if errorlevel 1 exit /b 2
:run
"%JAVA%" %MONTECELL_JAVA_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%
