@echo off
rem Runs the windtck command from the folder above this script's.
setlocal
set "WINDTCK_HOME=%~dp0.."
set "WINDTCK_JAVA=java"
if defined JAVA_HOME set "WINDTCK_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%WINDTCK_HOME%\runtime\bin\java.exe" set "WINDTCK_JAVA=%WINDTCK_HOME%\runtime\bin\java.exe"
if exist "%WINDTCK_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo windtck: Java 17 or later is needed, on the PATH or in JAVA_HOME 1>&2
exit /b 2

:run
"%WINDTCK_JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=60 -XX:MaxNewSize=48m %JAVA_OPTS% -jar "%WINDTCK_HOME%\windtck.jar" %*
exit /b %ERRORLEVEL%
