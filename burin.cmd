@echo off
rem Builds the application when its jar is missing, and then runs it. JAVA_OPTS goes to the JVM.
setlocal
set "jar=%~dp0demo-sandbox\target\burin.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not exist "%jar%" call mvn -B -q -Dquick -Dmaven.test.skip -f "%~dp0pom.xml" package 1>&2 || exit /b 1
"%java%" %JAVA_OPTS% -jar "%jar%" %*
