<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchlimit</groupId>
    <artifactId>catchlimit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchlimit-report</artifactId>
  <description>Figures, the PDF, the web page and the workbook. It knows no fisheries.</description>

  <dependencies>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
    </dependency>
  </dependencies>
</project>
