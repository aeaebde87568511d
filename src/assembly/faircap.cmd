@echo off
rem Starts faircap on Windows. It needs Java 17 or later; FAIRCAP_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo faircap: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
  exit /b 1
)
rem Only Java 17 and later know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo faircap: this Java is too old. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
  exit /b 1
)

"%JAVA%" --enable-native-access=ALL-UNNAMED -XX:MaxRAMPercentage=50 -XX:TieredStopAtLevel=1 %JAVA_OPTS% %FAIRCAP_OPTS% "-Dfaircap.home=%~dp0." -cp "%~dp0lib\*" io.faircap.cli.Main %*
exit /b %ERRORLEVEL%
