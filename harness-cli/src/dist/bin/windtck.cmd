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
rem Java refuses two collectors, so the user's choice replaces ours.
set "WINDTCK_TUNING=-XX:+UseParallelGC -XX:MaxNewSize=48m"
set | findstr /r /i /c:"^[_A-Z]*JAVA[_A-Z]*OPT[A-Z]*=.*-XX:+Use[A-Z0-9]*GC" >nul && set "WINDTCK_TUNING="
rem A Java that cannot start ends with status 1, which here would mean "fail".
"%WINDTCK_JAVA%" %WINDTCK_TUNING% -XX:MaxRAMPercentage=60 %JAVA_OPTS% --dry-run -jar "%WINDTCK_HOME%\windtck.jar" 1>&2 || exit /b 2
"%WINDTCK_JAVA%" %WINDTCK_TUNING% -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%WINDTCK_HOME%\windtck.jar" %*
exit /b %ERRORLEVEL%
