@echo off
rem Runs Lichen from the jars in lib\ beside this file. Needs Java 17 or later.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem A batch file cannot tell a terminal from a file. For a progress bar, put -Dlichen.terminal=true in LICHEN_JAVA_OPTS.
"%JAVA%" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED --add-exports=java.base/jdk.internal.module=ALL-UNNAMED -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:+IncrementalInlineForceCleanup %LICHEN_JAVA_OPTS% -cp "%~dp0lib\*" dev.lichen.internal.cli.Main %*
exit /b %ERRORLEVEL%
