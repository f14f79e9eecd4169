@echo off
rem Starts varsharp on the Java runtime that comes with it. VARSHARP_OPTS adds JVM flags.
setlocal
for %%F in ("%~dp0..") do set "ROOT=%%~fF"
if not exist "%ROOT%\runtime\bin\java.exe" (
  echo varsharp: this copy was built for another system; build one on Windows with 'mvn package' 1>&2
  exit /b 2
)

rem Flags that are meant for other Java programs can clash with this runtime's.
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="

set JAVA="%ROOT%\runtime\bin\java.exe" "@%ROOT%\lib\jvm.options" "-Dpolyglot.engine.resourcePath=%ROOT%\lib\native"
set JAVA=%JAVA% --module-path "%ROOT%\lib\modules" --class-path "%ROOT%\lib\varsharp-launcher.jar"
if not defined VARSHARP_CACHE set "VARSHARP_CACHE=%LOCALAPPDATA%\varsharp"
set "CACHE=%VARSHARP_CACHE%\varsharp.aot"
if "%~1"=="--prepare" goto prepare

rem Graal gets up to speed sooner without C2; the commands that run long in Java need C2, and no Graal.
set "COMPILERS=-XX:TieredStopAtLevel=1"
for %%C in (trace lifetimes why view explore play) do if "%~1"=="%%C" set "COMPILERS=-Dtruffle.UseFallbackRuntime=true"

rem Output is UTF-8, so the console shows UTF-8 until varsharp ends. Redirected input is kept from chcp, which eats it.
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "CODE_PAGE=%%P"
chcp 65001 <nul >nul
%JAVA% "-XX:AOTCache=%CACHE%" -XX:+VerifySharedSpaces %COMPILERS% %VARSHARP_OPTS% varsharp.launcher.Main %*
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%

:prepare
if not exist "%VARSHARP_CACHE%" mkdir "%VARSHARP_CACHE%"
%JAVA% "-XX:AOTCacheOutput=%CACHE%" varsharp.launcher.packaging.Training "%ROOT%\lib\training" <nul >nul
exit /b %ERRORLEVEL%
