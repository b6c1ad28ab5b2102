<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.timearrow</groupId>
    <artifactId>timearrow-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>timearrow-testkit</artifactId>
  <description>Contract tests that a plug-in author inherits</description>

  <dependencies>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
    <!-- Without a logger, ArchUnit starts every test run with a warning. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
