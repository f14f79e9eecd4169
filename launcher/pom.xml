<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>varsharp</groupId>
    <artifactId>varsharp-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>varsharp-launcher</artifactId>
</project>
