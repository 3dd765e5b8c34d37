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

rem A large young generation from the start saves many collections, but would clash with a smaller -Xmx.
set "MEMORY=-Xms768m -Xmn384m"
for %%V in (PROVISO_JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%V set "MEMORY="

rem Java ends with 1 when it fails, which is also the code for findings. So it is given another one for those.
"%JAVA%" "@%~dp0..\lib\jvm.options" %MEMORY% -Dproviso.exitOnFindings=101 %PROVISO_JAVA_OPTS% -jar "%~dp0..\lib\proviso.jar" %*
if %ERRORLEVEL% equ 101 exit /b 1
if %ERRORLEVEL% equ 1 (
  echo proviso: error: Java failed; it must be 17 or later, and PROVISO_JAVA_OPTS must let it run 1>&2
  exit /b 2
)
exit /b %ERRORLEVEL%
