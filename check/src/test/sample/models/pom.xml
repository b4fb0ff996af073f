<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>shop</groupId><artifactId>shop</artifactId><version>1</version></parent>
  <artifactId>models</artifactId>

  <properties>
    <!-- So that the application's check has to find this module's mistakes. -->
    <gson-extend.check.skip>true</gson-extend.check.skip>
  </properties>
</project>
