@echo off
rem Runs mmvc. JAVA_HOME picks the Java; MMVC_JAVA_OPTS passes it options, such as -Xmx16g.
setlocal
set "MMVC_JAVA=java"
if defined JAVA_HOME set "MMVC_JAVA=%JAVA_HOME%\bin\java"
"%MMVC_JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% %MMVC_JAVA_OPTS% -cp "%~dp0..\lib\*" dev.mmvc.cli.Main %*
exit /b %ERRORLEVEL%
