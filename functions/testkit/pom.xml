<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchlimit</groupId>
    <artifactId>catchlimit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchlimit-testkit</artifactId>
  <description>What the tests of every analysis share. It is not in the jar.</description>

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
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
  </dependencies>
</project>
