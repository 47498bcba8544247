<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quadrille</groupId>
    <artifactId>parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <properties>
    <config>${maven.multiModuleProjectDirectory}/config</config>
    <!-- As the launcher runs it. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
    <failIfNoTests>true</failIfNoTests>
    <junit.version>5.14.5</junit.version>
  </properties>

  <modules>
    <module>org.quadrille.optimization</module>
    <module>org.quadrille.geometry</module>
    <module>org.quadrille.mesh</module>
    <module>org.quadrille.io</module>
    <module>org.quadrille.mapping</module>
    <module>org.quadrille.medialaxis</module>
    <module>org.quadrille.quadmesh</module>
    <module>org.quadrille.polyquad</module>
    <module>org.quadrille.pipeline</module>
    <module>org.quadrille.visualization</module>
    <module>org.quadrille.model</module>
    <module>org.quadrille.cli</module>
    <module>org.quadrille.workbench</module>
    <module>org.quadrille.gef.compat</module>
    <module>org.quadrille.rcp.svg</module>
    <module>org.quadrille.rcp</module>
    <module>org.quadrille.workbench.tests</module>
  </modules>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <testSourceDirectory>src_test</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <failOnWarning>true</failOnWarning>
          <showWarnings>true</showWarnings>
          <useProjectSettings>false</useProjectSettings>
          <compilerArgs><arg>-properties</arg><arg>${config}/ecj.prefs</arg></compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compilerArgs combine.self="override">
                <arg>-properties</arg>
                <arg>${config}/ecj-tests.prefs</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A bundle's src_test folder runs on a plain class path, without OSGi. -->
    <profile>
      <id>plain-tests</id>
      <activation><file><exists>src_test</exists></file></activation>
      <dependencies>
        <dependency>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>junit-jupiter</artifactId>
          <version>${junit.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>net.jqwik</groupId>
          <artifactId>jqwik</artifactId>
          <version>1.9.3</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <testResources>
          <testResource>
            <directory>src_test</directory>
            <excludes><exclude>**/*.java</exclude></excludes>
          </testResource>
        </testResources>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <version>3.5.4</version>
            <configuration>
              <!-- So that the bundle's own plugin.xml is found. -->
              <additionalClasspathElements>
                <additionalClasspathElement>${project.basedir}</additionalClasspathElement>
              </additionalClasspathElements>
              <systemPropertyVariables>
                <jqwik.database>${project.build.directory}/jqwik-database</jqwik.database>
                <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution><id>plain</id><goals><goal>test</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
