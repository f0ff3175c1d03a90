@echo off
rem Starts HarmoShare: the workbench with no arguments or with one case file, else the command line.
rem HARMOSHARE_OPTS holds extra options for Java, such as -Xmx2g.
setlocal
set "BIN="
if exist "%JAVA_HOME%\bin\java.exe" set "BIN=%JAVA_HOME%\bin\"
if exist "%~dp0runtime\bin\java.exe" set "BIN=%~dp0runtime\bin\"
"%BIN%java" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo harmoshare: Java 17 or later was not found. Install it, such as Eclipse Temurin, or set JAVA_HOME. 1>&2
  exit /b 1
)
echo "%~dp0" | findstr /c:"#" /c:"%%" /c:"!" >nul
if not errorlevel 1 (
  echo harmoshare: the Eclipse platform cannot start from a path with # %% or ! in it. Move or rename its folder. 1>&2
  exit /b 1
)
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~ff"

if "%~1"=="" goto workbench
if /i "%~x1"==".pcc" if "%~2"=="" goto workbench

set "COLLECTOR=-XX:+UseSerialGC"
echo "%HARMOSHARE_OPTS% %JAVA_TOOL_OPTIONS%" | findstr /r /c:"+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
rem The output is UTF-8. Some languages end the number of the code page with a dot.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul <nul
"%BIN%java" %COLLECTOR% -XX:CompileThresholdScaling=4 -Djava.awt.headless=true -Dosgi.startLevel=4 -Dharmoshare.progress=true %HARMOSHARE_OPTS% -jar "%LAUNCHER%" -data @none -application org.harmoshare.cli.application %*
set "STATUS=%errorlevel%"
chcp %PAGE% >nul <nul
exit /b %STATUS%

:workbench
rem javaw has no console, and this one need not wait: to restart, the workbench runs this file again.
start "" "%BIN%javaw" -Djava.awt.headless=true "-Dharmoshare.launcher=%~f0" %HARMOSHARE_OPTS% -jar "%LAUNCHER%" %*
exit /b 0
