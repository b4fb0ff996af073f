<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.gsonextend</groupId>
    <artifactId>gson-extend-consumers</artifactId>
    <version>2.14.0-2</version>
  </parent>
  <artifactId>gson-extend-consumers-spring-boot</artifactId>
  <name>gson-extend consumers: Spring Boot</name>

  <dependencies>
    <dependency>
      <groupId>io.github.gsonextend</groupId>
      <artifactId>gson-extend</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
      <version>3.5.16</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
