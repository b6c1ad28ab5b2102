<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.timearrow</groupId>
    <artifactId>timearrow-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>timearrow-benchmarks</artifactId>
  <description>Kernel benchmarks, and the product's side of the comparison with its peers</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-fixtures</artifactId>
    </dependency>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-estimators-hmm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-models</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-formats</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-estimators-markov</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-estimators-tur</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.timearrow</groupId>
      <artifactId>timearrow-correction-strategy1</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The scripts build with -Dquick, so the lint never meets JMH's generated code. -->
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <build>
        <!-- The launcher empties META-INF under target/quick, where JMH would keep its list. -->
        <directory>${project.basedir}/target/jmh</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputFile>${project.build.directory}/classpath</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
