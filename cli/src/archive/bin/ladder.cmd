@echo off
rem Runs the ladder command of an unpacked archive, from any folder.
rem It needs a JRE 17 or later. JAVA_HOME picks the JVM, and JAVA_OPTS adds to its flags.
setlocal EnableExtensions DisableDelayedExpansion
for %%F in ("%~dp0..") do set "LADDER_HOME=%%~fF"

set "JAVA="
for %%F in (java.exe) do set "JAVA=%%~$PATH:F"
if not defined JAVA_HOME goto chosen
set JAVA_HOME=%JAVA_HOME:"=%
set "JAVA=%JAVA_HOME%\bin\java.exe"
:chosen
if not exist "%JAVA%" goto missing

rem The output is UTF-8, so the console takes that code page while the command runs.
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "PAGE=%%P"
if defined PAGE chcp 65001 <nul >nul

rem Java 17 passes over the flag that only later versions know.
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED ^
  --sun-misc-unsafe-memory-access=allow -XX:MaxRAMPercentage=85 -XX:NewRatio=8 -XX:+UseSerialGC ^
  -Djava.awt.headless=true "-Dspinladder.home=%LADDER_HOME%" %JAVA_OPTS% ^
  -cp "%LADDER_HOME%\lib\*;%LADDER_HOME%\lib\extra\*" org.spinladder.cli.Main %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%

:missing
echo Java was not found: install Java 17 or later, or set JAVA_HOME to one. 1>&2
exit /b 2
