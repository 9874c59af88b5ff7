<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>midpoint-solver</artifactId>
  <version>1.0.0</version>

  <properties>
    <!-- The default fits this folder inside an installation. Elsewhere: mvn package -Dpulsearray.api=ABSOLUTE_PATH -->
    <pulsearray.api>${project.basedir}/../../sdk/org.pulsearray.solver.api.jar</pulsearray.api>
    <maven.compiler.release>25</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pulsearray</groupId>
      <artifactId>org.pulsearray.solver.api</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${pulsearray.api}</systemPath>
    </dependency>
  </dependencies>

  <build>
    <finalName>midpoint-solver</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>com.example.midpoint;singleton:=true</Bundle-SymbolicName>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Import-Package>org.pulsearray.solver.api;version="[1.0,2)"</Import-Package>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
