<?xml version="1.0" encoding="UTF-8"?>
<!-- Tests what is delivered. The p2 director first installs a bare Eclipse, and then Sunvane into it from the site alone. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sunvane</groupId>
    <artifactId>sunvane</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.sunvane.install.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution><id>start-empty</id><phase>initialize</phase><goals><goal>clean</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <configuration>
          <destination>${project.build.directory}/eclipse</destination>
          <profile>bare</profile>
          <roaming>true</roaming>
        </configuration>
        <executions>
          <execution>
            <id>install-platform</id>
            <phase>pre-integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <repositories>${project.baseUri}../org.sunvane.bare/target/repository</repositories>
              <installIUs>bare</installIUs>
            </configuration>
          </execution>
          <execution>
            <id>install-sunvane</id>
            <phase>pre-integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <repositories>${project.baseUri}../org.sunvane.site/target/repository</repositories>
              <installIUs>org.sunvane.feature.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <properties>
    <strict>false</strict>
  </properties>
</project>
