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

  <artifactId>runner</artifactId>
  <description>Running jobs: the choice of engine, threads, time limits, kept results and Slurm</description>

  <dependencies>
    <dependency>
      <groupId>org.spinladder</groupId>
      <artifactId>model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spinladder</groupId>
      <artifactId>solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spinladder</groupId>
      <artifactId>exact-diag</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spinladder</groupId>
      <artifactId>perturbation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spinladder</groupId>
      <artifactId>phase-diagram</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>
