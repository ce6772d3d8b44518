<?xml version="1.0" encoding="UTF-8"?>
<!-- Somebody's own project, which depends on the installed jars. .ci/outside-checkout builds it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <spinladder.version>0.1.0</spinladder.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spinladder</groupId>
      <artifactId>solver</artifactId>
      <version>${spinladder.version}</version>
    </dependency>
    <dependency>
      <groupId>org.spinladder</groupId>
      <artifactId>validation</artifactId>
      <version>${spinladder.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
