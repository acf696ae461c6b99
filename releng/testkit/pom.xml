<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.focalis</groupId>
    <artifactId>focalis-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>focalis-testkit</artifactId>
  <packaging>jar</packaging>

  <description>What the tests of several bundles share: the public test data and the contracts.</description>

  <!-- Java 17, since sites test their bundles with it. -->
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <source.release>17</source.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.focalis</groupId>
      <artifactId>org.focalis.core</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>testkit</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <executions>
          <execution>
            <!-- The part that sites get, and that must therefore keep working. -->
            <id>contracts</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>contracts</classifier>
              <includes>
                <include>**/AnalysisContract*</include>
                <include>**/DeviceContract*</include>
                <include>**/Fuzz*</include>
                <include>**/MemoryRecording*</include>
                <include>**/Mutator*</include>
                <include>**/ReaderContract*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
