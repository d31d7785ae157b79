<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchlimit</groupId>
    <artifactId>catchlimit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchlimit-escapement</artifactId>
  <description>The escapement risk analysis.</description>

  <properties>
    <mutation.skip>false</mutation.skip>
    <mutation.classes>*.escapement.model.*,*.escapement.engine.*,*.escapement.diagnostics.*</mutation.classes>
    <mutation.tests>${mutation.classes}</mutation.tests>
    <mutation.least>85</mutation.least>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-testkit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../../data</directory>
        <targetPath>examples</targetPath>
        <includes>
          <include>illex-20*/*</include>
          <include>illex-assumptions/*</include>
          <include>illex-survey-error/*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
