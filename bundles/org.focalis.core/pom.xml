<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.focalis</groupId>
    <artifactId>focalis-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.focalis.core</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- Java 17, so that a site builds against the contracts with an ordinary JDK. -->
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <source.release>17</source.release>
  </properties>

  <profiles>
    <profile>
      <id>checks</id>
      <build>
        <plugins>
          <plugin>
            <!-- Fails on anything that would break a bundle written against the last release. -->
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <executions>
              <execution><phase>verify</phase><goals><goal>cmp</goal></goals></execution>
            </executions>
            <configuration>
              <oldVersion><file><path>${maven.multiModuleProjectDirectory}/releng/released-api.jar</path></file></oldVersion>
              <newVersion><file><path>${project.build.directory}/${project.build.finalName}.jar</path></file></newVersion>
              <parameter>
                <excludes><exclude>org.focalis.core.io</exclude></excludes>
                <onlyModified>true</onlyModified>
                <ignoreMissingClasses>true</ignoreMissingClasses>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
