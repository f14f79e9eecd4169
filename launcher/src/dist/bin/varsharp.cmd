@echo off
rem Starts varsharp on the Java runtime that comes with it. VARSHARP_OPTS adds JVM flags.
setlocal
for %%F in ("%~dp0..") do set "VARSHARP_HOME=%%~fF"
if not exist "%VARSHARP_HOME%\runtime\bin\java.exe" (
  echo varsharp: this copy was built for another system; build one on Windows with 'mvn package' 1>&2
  exit /b 2
)

rem Flags that are meant for other Java programs can clash with this runtime's.
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="

rem Output is UTF-8, so the console shows UTF-8 until varsharp ends. Redirected input is kept from chcp, which eats it.
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "CODE_PAGE=%%P"
chcp 65001 <nul >nul
"%VARSHARP_HOME%\runtime\bin\java.exe" "@%VARSHARP_HOME%\lib\jvm.options" ^
  "-XX:AOTCache=%VARSHARP_HOME%\lib\varsharp.aot" ^
  "-Dpolyglot.engine.resourcePath=%VARSHARP_HOME%\lib\native" %VARSHARP_OPTS% ^
  --module-path "%VARSHARP_HOME%\lib\modules" -jar "%VARSHARP_HOME%\lib\varsharp-launcher.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%
