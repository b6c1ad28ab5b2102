<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.timearrow</groupId>
    <artifactId>timearrow-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>timearrow-estimators-smooth</artifactId>
  <description>The held-out bound for smooth signals, and the heat under a known force</description>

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
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-models</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
