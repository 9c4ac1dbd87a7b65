<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.primed.ui.explore.trace" name="Error Trace" category="org.primed.views" icon="icons/trace.svg"
        class="org.primed.ui.explore.internal.ExploreView"/>
    <view id="org.primed.ui.explore.graph" name="State Graph" category="org.primed.views" icon="icons/graph.svg"
        class="org.primed.ui.explore.internal.ExploreView"/>
    <view id="org.primed.ui.explore.stepping" name="Stepping" category="org.primed.views" icon="icons/stepping.svg"
        class="org.primed.ui.explore.internal.ExploreView"/>
    <view id="org.primed.ui.explore.console" name="Console" category="org.primed.views" icon="icons/console.svg"
        class="org.primed.ui.explore.internal.ExploreView"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M2+M3+T" commandId="org.eclipse.ui.views.showView"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.primed.ui.explore.trace"/>
    </key>
    <key sequence="M2+M3+G" commandId="org.eclipse.ui.views.showView"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.primed.ui.explore.graph"/>
    </key>
    <key sequence="M2+M3+S" commandId="org.eclipse.ui.views.showView"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.primed.ui.explore.stepping"/>
    </key>
    <key sequence="M2+M3+C" commandId="org.eclipse.ui.views.showView"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.primed.ui.explore.console"/>
    </key>
  </extension>
</plugin>
