<?xml version="1.0" encoding="UTF-8"?>
<!-- A build of its own: all that it knows of Quadrille is the update site. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.rings</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <quadrille.site>${project.baseUri}../releng/org.quadrille.site/target/repository</quadrille.site>
  </properties>

  <repositories>
    <repository>
      <id>quadrille</id>
      <layout>p2</layout>
      <url>${quadrille.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
