@echo off
rem Starts Contend on Windows. Reads JAVA_HOME, CONTEND_OPTS and CONTEND_PLUGINS: see docs\install.md.
setlocal

set "CONTEND_JAVA=java.exe"
if defined JAVA_HOME set "CONTEND_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%CONTEND_JAVA%" (
  echo contend: JAVA_HOME has no bin\java.exe 1>&2
  exit /b 2
)
if not defined JAVA_HOME (
  where /q java.exe || (
    echo contend: no java found: install Java 17 or newer, or set JAVA_HOME 1>&2
    exit /b 2
  )
)

set "CONTEND_CLASS_PATH=%~dp0..\lib\contend.jar"
if not defined CONTEND_PLUGINS goto run
for %%P in ("%CONTEND_PLUGINS:;=" "%") do call :add_plugin "%%~P" || exit /b 2

:run
"%CONTEND_JAVA%" %CONTEND_OPTS% -cp "%CONTEND_CLASS_PATH%" org.contend.cli.Main %*
exit /b %ERRORLEVEL%

:add_plugin
if "%~1"=="" exit /b 0
if not exist "%~1" (
  echo contend: CONTEND_PLUGINS names %1, which does not exist 1>&2
  exit /b 2
)
if exist "%~1\" (
  set "CONTEND_CLASS_PATH=%CONTEND_CLASS_PATH%;%~1\*"
) else (
  set "CONTEND_CLASS_PATH=%CONTEND_CLASS_PATH%;%~1"
)
exit /b 0
