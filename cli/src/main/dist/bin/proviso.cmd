@echo off
rem Starts Proviso on Java 17 or later.
rem   JAVA_HOME           the Java to use; by default the one on PATH
rem   PROVISO_JAVA_OPTS   further options for it, such as -Xmx16g
setlocal DisableDelayedExpansion

rem Only PATH is searched. Left to itself, cmd would first run a java.exe of the project that is being analysed.
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" (
  echo proviso: error: Java 17 or later is needed; put java on PATH or set JAVA_HOME 1>&2
  exit /b 2
)

"%JAVA%" "@%~dp0..\lib\jvm.options" %PROVISO_JAVA_OPTS% -jar "%~dp0..\lib\proviso.jar" %*
exit /b %ERRORLEVEL%
