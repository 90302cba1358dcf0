@echo off
rem Starts Sunvane: the workbench for "sunvane ide [WORKSPACE]", else the command line.
rem JAVA_HOME names the Java to use, 17 or later. SUNVANE_JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~f"
set "OPTIONS=-Dfile.encoding=UTF-8 -Djava.awt.headless=true -XX:MaxRAMPercentage=50 --add-modules=jdk.incubator.vector"
if /i "%~1"=="ide" goto workbench

"%JAVA%" %OPTIONS% %SUNVANE_JAVA_OPTS% -jar "%LAUNCHER%" -nosplash -data @none -application org.sunvane.cli.main %*
exit /b %ERRORLEVEL%

:workbench
set "WORKSPACE=%~2"
if not defined WORKSPACE set "WORKSPACE=%USERPROFILE%\sunvane-workspace"
"%JAVA%" %OPTIONS% %SUNVANE_JAVA_OPTS% -jar "%LAUNCHER%" -product org.sunvane.ui.product -data "%WORKSPACE%"
exit /b %ERRORLEVEL%
