<?xml version="1.0" encoding="UTF-8"?>
<!-- The parent of the tests that run in a live workbench. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sunvane</groupId>
    <artifactId>sunvane</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>workbench-tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <strict>false</strict>
    <first.thread/>
    <workbench.options>-XX:TieredStopAtLevel=1</workbench.options>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.sunvane.platform</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.sunvane.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <argLine>-ea -Djava.awt.headless=true ${workbench.options} ${first.thread}</argLine>
          <forkedProcessTimeoutInSeconds>1200</forkedProcessTimeoutInSeconds>
          <bundleStartLevel combine.children="append">
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>macos</id>
      <activation><os><family>mac</family></os></activation>
      <properties><first.thread>-XstartOnFirstThread</first.thread></properties>
    </profile>
    <profile>
      <id>no-display</id>
      <activation>
        <os><name>linux</name></os>
        <property><name>!env.DISPLAY</name></property>
      </activation>
      <properties><skipTests>true</skipTests></properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <phase>integration-test</phase>
                <goals><goal>enforce</goal></goals>
                <configuration>
                  <fail>${sunvane.requireAll}</fail>
                  <rules>
                    <requireEnvironmentVariable>
                      <variableName>DISPLAY</variableName>
                      <message>The workbench tests are skipped: there is no display. Install xvfb, xauth and libgtk-3-0.</message>
                    </requireEnvironmentVariable>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
