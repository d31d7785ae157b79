<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchlimit</groupId>
    <artifactId>catchlimit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchlimit-browser</artifactId>
  <description>The escapement engine compiled to JavaScript, and the page's what-if panel.</description>

  <properties>
    <teavm.version>0.13.1</teavm.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-escapement</artifactId>
    </dependency>
    <!-- TeaVM is needed to build the script, and is not in the jar. -->
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-testkit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.teavm</groupId>
        <artifactId>teavm-maven-plugin</artifactId>
        <version>${teavm.version}</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <mainClass>org.catchlimit.browser.Script</mainClass>
              <targetDirectory>${project.build.outputDirectory}/org/catchlimit/browser</targetDirectory>
              <targetFileName>engine.js</targetFileName>
              <jsModuleType>NONE</jsModuleType>
              <optimizationLevel>ADVANCED</optimizationLevel>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
