@echo off
rem Starts Focalis on Windows, with the Java 25 of JAVA_HOME or the PATH. The script "focalis" explains the options.
setlocal
set "home=%~dp0."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set /p build=<"%home%\build-id"
for %%j in ("%home%\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
for %%j in ("%home%\plugins\org.focalis.cli_*.jar") do set "cli=%%~fj"
"%java%" -Xmx4g -XX:-UsePerfData -XX:MaxHeapFreeRatio=100 --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow ^
  -Dosgi.instance.area=@none -Dosgi.user.area=@none -Declipse.application=org.focalis.cli.application -Dslf4j.internal.verbosity=ERROR ^
  --add-exports=java.base/jdk.internal.module=ALL-UNNAMED "-Dorg.osgi.framework.bootdelegation=jdk.incubator.vector,jdk.internal.module" ^
  "-Dfocalis.home=%home%" "-Dfocalis.cache=%LOCALAPPDATA%\Focalis\%build%" %FOCALIS_JAVA_OPTIONS% -cp "%launcher%;%cli%" org.focalis.cli.launch.Launcher -nosplash %*
