<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.spinladder</groupId>
    <artifactId>spin-ladder</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>reports</artifactId>
  <description>Figures, the summary page and Allure publishing</description>

  <dependencies>
    <dependency>
      <groupId>org.spinladder</groupId>
      <artifactId>model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spinladder</groupId>
      <artifactId>phase-diagram</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>io.qameta.allure</groupId>
      <artifactId>allure-java-commons</artifactId>
      <version>2.29.1</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>../docs</directory>
        <targetPath>org/spinladder/reports/internal</targetPath>
        <includes>
          <include>landmarks.json</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- The jar carries Allure's generator, so that publishing needs no installation and no network. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>allure</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>io.qameta.allure</groupId>
                  <artifactId>allure-commandline</artifactId>
                  <version>2.34.1</version>
                  <type>zip</type>
                </artifactItem>
              </artifactItems>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.outputDirectory}/org/spinladder/reports/internal</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A jar that leaves the checkout carries its commit. On unless -Dfast is given. -->
    <profile>
      <id>archive</id>
      <activation>
        <property>
          <name>!fast</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>io.github.git-commit-id</groupId>
            <artifactId>git-commit-id-maven-plugin</artifactId>
            <version>9.2.0</version>
            <configuration>
              <useNativeGit>true</useNativeGit>
              <failOnNoGitDirectory>false</failOnNoGitDirectory>
              <failOnUnableToExtractRepoInfo>false</failOnUnableToExtractRepoInfo>
              <includeOnlyProperties>
                <includeOnlyProperty>^git.commit.id.describe$</includeOnlyProperty>
              </includeOnlyProperties>
              <gitDescribe>
                <abbrev>40</abbrev>
                <!-- No tag has this name, which leaves the bare hash. -->
                <match>:</match>
              </gitDescribe>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>revision</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
