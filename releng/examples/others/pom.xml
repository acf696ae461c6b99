<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>site</groupId>
  <artifactId>site.others</artifactId>
  <version>1.0.0</version>

  <properties>
    <!-- Where Focalis is installed. -->
    <focalis.home>/opt/focalis</focalis.home>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.focalis</groupId>
      <artifactId>focalis-api</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${focalis.home}/kit/focalis-api.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.focalis</groupId>
      <artifactId>focalis-contracts</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${focalis.home}/kit/focalis-contracts.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <testSourceDirectory>test</testSourceDirectory>
    <resources>
      <resource><directory>resources</directory><filtering>true</filtering></resource>
    </resources>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive><manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
