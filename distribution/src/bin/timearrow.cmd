@echo off
rem Starts timearrow on Java 17 or newer. Honours JAVA_HOME and JAVA_OPTS.
setlocal DisableDelayedExpansion

for %%F in ("%~dp0..") do set "INSTALLED=%%~fF"

rem No block in brackets holds a path, because "Program Files (x86)" would end it.
set "JAVA=java.exe"
if not defined JAVA_HOME goto search
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
goto missing

:search
where /q java.exe
if errorlevel 1 goto missing

:run
rem Most runs last seconds, and the optimising compiler would take a core for half of that. It is kept to the hottest code.
set "COMPILER=-XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=100000 -XX:InlineSmallCode=1000"
"%JAVA%" -XX:MaxRAMPercentage=60 -XX:-UsePerfData %COMPILER% %JAVA_OPTS% "-Dtimearrow.home=%INSTALLED%\." ^
    --module-path "%INSTALLED%\lib" --add-modules java.se,ALL-MODULE-PATH ^
    --module org.timearrow.runner/org.timearrow.runner.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo timearrow: "%JAVA%" was not found; install Java 17 or newer, or correct JAVA_HOME 1>&2
exit /b 1
