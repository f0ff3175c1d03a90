@echo off
rem Starts HarmoShare: the workbench with no arguments or with one case file, else the command line.
rem HARMOSHARE_OPTS holds extra options for Java, such as -Xmx2g.
setlocal
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo harmoshare: Java 17 or later was not found. Install it, such as Eclipse Temurin, or set JAVA_HOME. 1>&2
  exit /b 1
)
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~ff"

if "%~1"=="" goto workbench
if /i "%~x1"==".pcc" if "%~2"=="" goto workbench
"%JAVA%" -XX:+UseSerialGC -Djava.awt.headless=true -Dharmoshare.progress=true %HARMOSHARE_OPTS% -jar "%LAUNCHER%" -data @none -application org.harmoshare.cli.application %*
exit /b %errorlevel%

:workbench
"%JAVA%" -Djava.awt.headless=true %HARMOSHARE_OPTS% -jar "%LAUNCHER%" %*
rem 23 asks for a restart.
if %errorlevel%==23 goto workbench
exit /b %errorlevel%
