@echo off
rem Starts faircap on Windows. It needs Java 17 or later; JAVA_HOME picks it, and FAIRCAP_OPTS adds options for it, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "JAVA=java"
if not defined JAVA_HOME goto check
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%JAVA%" goto wrong_home

:check
rem Only Java 17 and later know this option.
set "NATIVE=--enable-native-access=ALL-UNNAMED"
"%JAVA%" %NATIVE% -version >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto unfit

rem The Unix launcher explains these. Java refuses a second collector, so one that the user names stands alone.
set "MEMORY=-XX:+UseSerialGC -Xmn32m -XX:PretenureSizeThreshold=2m -XX:InitialRAMPercentage=8"
for %%O in (- %JAVA_OPTS% %FAIRCAP_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%) do (
  for %%C in (Serial Parallel G1 Z Shenandoah Epsilon) do if "%%~O"=="-XX:+Use%%CGC" set "MEMORY="
)

rem The prompt cannot look up a Unix terminal's name here, and would print a stack trace.
if not "%TERM%"=="dumb" set "TERM="

rem Java's notes would go to standard output, and spoil the JSON.
rem The optimising compiler takes only code that is very hot, and the quick one gathers no profile for it.
set "COMPILERS=-XX:Tier4InvocationThreshold=300000 -XX:Tier4CompileThreshold=1000000 -XX:Tier4BackEdgeThreshold=2000000 -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileBranches -XX:-C1ProfileCheckcasts -XX:-C1ProfileCalls -XX:-C1ProfileInlinedCalls -XX:-C1ProfileVirtualCalls"
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr %NATIVE% -XX:MaxRAMPercentage=50 -XX:-UsePerfData %COMPILERS% %MEMORY% %JAVA_OPTS% %FAIRCAP_OPTS% "-Dfaircap.home=%~dp0." -cp "%~dp0lib\*" io.faircap.cli.Main %*
exit /b %ERRORLEVEL%

:wrong_home
>&2 echo faircap: JAVA_HOME has no bin\java.exe. Point it at Java 17 or later.
exit /b 1

:unfit
"%JAVA%" -version >nul 2>&1
if "%ERRORLEVEL%"=="0" goto too_old
>&2 echo faircap: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME.
exit /b 1

:too_old
>&2 echo faircap: this Java is too old. Install Java 17 or later, and put it on the PATH or set JAVA_HOME.
exit /b 1
