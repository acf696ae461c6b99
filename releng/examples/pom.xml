<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.focalis</groupId>
    <artifactId>focalis-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>focalis-examples</artifactId>
  <packaging>pom</packaging>
  <description>Formats and lints the examples. They are projects of their own, which a test builds against the package.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java><includes><include>*/src/**/*.java</include><include>*/test/**/*.java</include></includes></java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <configuration>
          <sourceDirectories><directory>${project.basedir}</directory></sourceDirectories>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
