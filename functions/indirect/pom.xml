<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchlimit</groupId>
    <artifactId>catchlimit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchlimit-indirect</artifactId>
  <description>Indirect bounds on biomass and fishing mortality.</description>

  <properties>
    <mutation.skip>false</mutation.skip>
    <mutation.classes>*.indirect.model.*</mutation.classes>
    <mutation.tests>${mutation.classes}</mutation.tests>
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
          <include>illex-indirect/**</include>
          <include>simulated-depletion/**</include>
          <include>simulated-vms/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
