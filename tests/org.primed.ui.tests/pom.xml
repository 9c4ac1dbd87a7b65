<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.primed</groupId>
    <artifactId>primed</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.primed.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <primed.theme>e4_default</primed.theme>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- Fragments and other bundles that nothing imports come in through the feature. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.primed.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.primed.workbench.product</product>
          <application>org.primed.workbench.application</application>
          <argLine>@${maven.multiModuleProjectDirectory}/product/java.options -Xmx2g</argLine>
          <appArgLine>-cssTheme org.eclipse.e4.ui.css.theme.${primed.theme}</appArgLine>
          <systemProperties>
            <primed.root>${maven.multiModuleProjectDirectory}</primed.root>
          </systemProperties>
          <environmentVariables><NO_AT_BRIDGE>1</NO_AT_BRIDGE></environmentVariables>
          <forkedProcessTimeoutInSeconds>1200</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
