@echo off
rem Builds the application when its jar is missing or stale, and then runs it. JAVA_OPTS goes to the JVM.
setlocal
set "root=%~dp0"
set "jar=%root%demo-sandbox\target\burin.jar"
set "archive=%root%demo-sandbox\target\burin.jsa"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem The shell cannot compare the times of files.
set "sources=@(gci -LiteralPath $env:root -Directory -Name; '.') | %% { $env:root + $_ + '/pom.xml'; $env:root + $_ + '/src/main' }"
set "newer=? { Test-Path -LiteralPath $_ } | %% { gi -LiteralPath $_; gci -LiteralPath $_ -Recurse } | ? LastWriteTime -gt $built"
if not exist "%jar%" goto build
powershell -NoProfile -Command "$built = (gi -LiteralPath $env:jar).LastWriteTime; if (%sources% | %newer%) { exit 3 }"
if %errorlevel% neq 3 goto run

:build
echo burin: building... 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip -f "%root%pom.xml" package 1>&2
if errorlevel 1 (
  echo burin: the build failed 1>&2
  exit /b 1
)
rem An archive of the classes that exports load shortens every start. See ./burin.
del /f "%archive%" 2>nul
set "trial=%archive%.trial"
set "solid=%root%docs\examples\housing.step"
mkdir "%trial%" 2>nul
"%java%" -XX:TieredStopAtLevel=1 -jar "%jar%" export "%solid%" -o "%trial%\mesh.stl" >nul 2>&1
"%java%" -Xbatch -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=%archive%" -jar "%jar%" export "%solid%" "%trial%\mesh.stl" sample --view 1,2,3 --dpi 20 -o "%trial%" >nul 2>&1
rmdir /s /q "%trial%" 2>nul

:run
rem A user who chooses a collector tunes the JVM too.
set "kind=window"
for %%c in (info export print) do if "%~1"=="%%c" set "kind=batch"
if "%~1"=="bench" set "kind=plain"
set "given=- %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
set "given=%given:"=%"
if not "%given:GC =%"=="%given%" set "kind=plain"
set "options="
for /f "usebackq eol=# tokens=1,*" %%a in ("%root%scripts\jvm.options") do (
  for %%k in (always %kind%) do if "%%a"=="%%k" call set "options=%%options%% %%b"
)
"%java%" %options% "-XX:SharedArchiveFile=%archive%" %JAVA_OPTS% -jar "%jar%" %*
