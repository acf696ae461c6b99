<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.focalis</groupId>
    <artifactId>focalis-bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.focalis.dsp</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- The Vector API is an incubator module, which no execution environment lists. -->
  <properties>
    <source.modules>jdk.incubator.vector</source.modules>
    <source.lint>,-incubating</source.lint>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <requireJREPackageImports>false</requireJREPackageImports>
          <deriveReleaseCompilerArgumentFromTargetLevel>false</deriveReleaseCompilerArgumentFromTargetLevel>
          <release combine.self="override"/>
          <compilerArgs>
            <arg>-parameters</arg>
            <arg>--add-modules</arg>
            <arg>jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
