@echo off
rem Runs Quadrille from an unpacked archive. It writes nothing here, so the folder may be read-only.
setlocal
set "Q_HOME=%~dp0"
set "Q_USER=%USERPROFILE%\.quadrille"
if defined QUADRILLE_USER_DIR set "Q_USER=%QUADRILLE_USER_DIR%"
set "Q_BIN="
if defined JAVA_HOME set "Q_BIN=%JAVA_HOME%\bin\"
"%Q_BIN%java" -version >nul 2>&1
if errorlevel 1 (
  echo quadrille: Java 17 or later is needed: install it, or set JAVA_HOME. 1>&2
  exit /b 2
)

if "%~1"=="" goto workbench
if "%~1"=="-data" goto workbench
for %%c in (mesh certify check smooth convert help) do if "%~1"=="%%c" goto command
if exist "%~1" goto workbench

:command
set "CLASSPATH=%Q_HOME%launcher"
for /f "usebackq" %%b in ("%Q_HOME%launcher\headless.txt") do (
  for %%j in ("%Q_HOME%plugins\%%b_*.jar") do call :append "%%~fj"
)
for %%j in ("%Q_HOME%dropins\*.jar" "%Q_USER%\dropins\*.jar") do call :append "%%~fj"
"%Q_BIN%java" "@%Q_HOME%launcher\jvm.options" %QUADRILLE_JAVA_OPTS% org.quadrille.cli.internal.Main %*
exit /b %errorlevel%

:workbench
for %%j in ("%Q_HOME%plugins\org.eclipse.equinox.launcher_*.jar") do set "Q_EQUINOX=%%~fj"
start "" "%Q_BIN%javaw" -XX:MaxRAMPercentage=60 "-Dosgi.instance.area.default=%Q_USER%\workspace" ^
  "-Dquadrille.examples=%Q_HOME%examples" "-Dquadrille.dropins=%Q_HOME%dropins;%Q_USER%\dropins" ^
  %QUADRILLE_JAVA_OPTS% -jar "%Q_EQUINOX%" %*
exit /b 0

:append
set "CLASSPATH=%CLASSPATH%;%~1"
exit /b 0
