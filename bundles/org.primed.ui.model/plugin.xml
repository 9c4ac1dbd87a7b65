<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.primed.ui.model.editor" name="Model Editor" extensions="tlamodel" default="true"
        icon="platform:/plugin/org.primed.workbench/icons/model.svg"
        class="org.primed.ui.model.internal.parts.ModelEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.primed.ui.model.results" name="Results" category="org.primed.views" icon="icons/results.svg"
        class="org.primed.ui.model.internal.parts.ResultsView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.primed.workbench.perspective">
      <viewShortcut id="org.primed.ui.model.results"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.services">
    <sourceProvider provider="org.primed.ui.model.internal.service.RunsProvider">
      <variable name="org.primed.ui.model.running" priorityLevel="workbench"/>
    </sourceProvider>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.primed.ui.model.commands" name="Model"/>
    <command id="org.primed.ui.model.run" name="Run" categoryId="org.primed.ui.model.commands"
        description="Check a model, or a spec with its configuration"
        defaultHandler="org.primed.ui.model.internal.commands.RunHandler">
      <commandParameter id="path" name="Path" optional="true"/>
    </command>
    <command id="org.primed.ui.model.stop" name="Stop" categoryId="org.primed.ui.model.commands"
        description="Stop a running check"/>
    <command id="org.primed.ui.model.step" name="Step Through" categoryId="org.primed.ui.model.commands"
        description="Take a model's steps one at a time"
        defaultHandler="org.primed.ui.model.internal.commands.StepHandler">
      <commandParameter id="path" name="Path" optional="true"/>
    </command>
    <command id="org.primed.ui.model.new" name="New Model" categoryId="org.primed.ui.model.commands"
        description="Make a model of a spec"
        defaultHandler="org.primed.ui.model.internal.commands.NewModelHandler"/>
    <command id="org.primed.ui.model.fromConfig" name="New Model from Configuration" categoryId="org.primed.ui.model.commands"
        description="Make a model that checks what a .cfg does"
        defaultHandler="org.primed.ui.model.internal.commands.FromConfigHandler"/>
    <command id="org.primed.ui.model.clone" name="Clone Model" categoryId="org.primed.ui.model.commands"
        description="Copy a model"
        defaultHandler="org.primed.ui.model.internal.commands.CloneHandler"/>
    <command id="org.primed.ui.model.rename" name="Rename Model" categoryId="org.primed.ui.model.commands"
        description="Rename a model, keeping its runs"
        defaultHandler="org.primed.ui.model.internal.commands.RenameHandler"/>
    <command id="org.primed.ui.model.delete" name="Delete Model" categoryId="org.primed.ui.model.commands"
        description="Delete a model and its runs"
        defaultHandler="org.primed.ui.model.internal.commands.DeleteHandler"/>
    <command id="org.primed.ui.model.importToolbox" name="Import Toolbox Models" categoryId="org.primed.ui.model.commands"
        description="Make model files from a Spec.toolbox folder"
        defaultHandler="org.primed.ui.model.internal.commands.ImportHandler">
      <commandParameter id="path" name="Path" optional="true"/>
    </command>
    <command id="org.primed.ui.model.export" name="Export for TLC" categoryId="org.primed.ui.model.commands"
        description="Write a model as MC.tla and MC.cfg"
        defaultHandler="org.primed.ui.model.internal.commands.ExportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.primed.ui.model.stop" class="org.primed.ui.model.internal.commands.StopHandler">
      <enabledWhen><with variable="org.primed.ui.model.running"><equals value="true"/></with></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.primed.ui.model.run" icon="platform:/plugin/org.primed.workbench/icons/run.svg"/>
    <image commandId="org.primed.ui.model.stop" icon="platform:/plugin/org.primed.workbench/icons/stop.svg"/>
    <image commandId="org.primed.ui.model.new" icon="platform:/plugin/org.primed.workbench/icons/model.svg"/>
    <image commandId="org.primed.ui.model.step" icon="icons/step.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F11" commandId="org.primed.ui.model.run"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F11" commandId="org.primed.ui.model.stop"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F11" commandId="org.primed.ui.model.step"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.primed.ui.model.specSelected">
      <iterate ifEmpty="false">
        <adapt type="org.eclipse.core.resources.IResource">
          <test property="org.eclipse.core.resources.extension" value="tla"/>
        </adapt>
      </iterate>
    </definition>
    <definition id="org.primed.ui.model.configSelected">
      <iterate ifEmpty="false">
        <adapt type="org.eclipse.core.resources.IResource">
          <test property="org.eclipse.core.resources.extension" value="cfg"/>
        </adapt>
      </iterate>
    </definition>
    <definition id="org.primed.ui.model.modelSelected">
      <iterate ifEmpty="false">
        <adapt type="org.eclipse.core.resources.IResource">
          <test property="org.eclipse.core.resources.extension" value="tlamodel"/>
        </adapt>
      </iterate>
    </definition>
    <definition id="org.primed.ui.model.toolboxSelected">
      <iterate ifEmpty="false">
        <adapt type="org.eclipse.core.resources.IResource">
          <test property="org.eclipse.core.resources.extension" value="toolbox"/>
        </adapt>
      </iterate>
    </definition>
    <definition id="org.primed.ui.model.runnableSelected">
      <or>
        <reference definitionId="org.primed.ui.model.specSelected"/>
        <reference definitionId="org.primed.ui.model.configSelected"/>
        <reference definitionId="org.primed.ui.model.modelSelected"/>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.primed.menu.model?after=run">
      <command commandId="org.primed.ui.model.run" label="&amp;Run"/>
      <command commandId="org.primed.ui.model.stop" label="&amp;Stop"/>
      <command commandId="org.primed.ui.model.step" label="Step &amp;Through"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.primed.menu.model?after=manage">
      <command commandId="org.primed.ui.model.new" label="&amp;New Model..."/>
      <command commandId="org.primed.ui.model.fromConfig" label="New Model from Con&amp;figuration..."/>
      <command commandId="org.primed.ui.model.clone" label="&amp;Clone..."/>
      <command commandId="org.primed.ui.model.rename" label="Rena&amp;me..."/>
      <command commandId="org.primed.ui.model.delete" label="&amp;Delete..."/>
      <separator name="exchange" visible="true"/>
      <command commandId="org.primed.ui.model.importToolbox" label="&amp;Import Toolbox Models..."/>
      <command commandId="org.primed.ui.model.export" label="&amp;Export for TLC..."/>
    </menuContribution>
    <menuContribution locationURI="menu:new?after=additions">
      <command commandId="org.primed.ui.model.new" label="&amp;Model..."/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.primed.ui.model.importToolbox" label="&amp;Import Toolbox Models..."/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.primed.toolbar?after=run">
      <command commandId="org.primed.ui.model.run" tooltip="Run"/>
      <command commandId="org.primed.ui.model.stop" tooltip="Stop"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.primed.workbench.specs?after=run">
      <command commandId="org.primed.ui.model.run" label="R&amp;un">
        <visibleWhen><reference definitionId="org.primed.ui.model.runnableSelected"/></visibleWhen>
      </command>
      <command commandId="org.primed.ui.model.step" label="Step &amp;Through">
        <visibleWhen><reference definitionId="org.primed.ui.model.runnableSelected"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.primed.workbench.specs?after=new">
      <command commandId="org.primed.ui.model.new" label="New &amp;Model...">
        <visibleWhen><reference definitionId="org.primed.ui.model.specSelected"/></visibleWhen>
      </command>
      <command commandId="org.primed.ui.model.fromConfig" label="New &amp;Model from Configuration...">
        <visibleWhen><reference definitionId="org.primed.ui.model.configSelected"/></visibleWhen>
      </command>
      <command commandId="org.primed.ui.model.clone" label="&amp;Clone Model...">
        <visibleWhen><reference definitionId="org.primed.ui.model.modelSelected"/></visibleWhen>
      </command>
      <command commandId="org.primed.ui.model.export" label="E&amp;xport for TLC...">
        <visibleWhen><reference definitionId="org.primed.ui.model.modelSelected"/></visibleWhen>
      </command>
      <command commandId="org.primed.ui.model.importToolbox" label="&amp;Import Toolbox Models...">
        <visibleWhen><reference definitionId="org.primed.ui.model.toolboxSelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- The coverage heat map: a marker type, an annotation type and a colour for each heat. -->
  <extension id="heat" name="Coverage" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension id="org.primed.ui.model.heat.never" name="Coverage" point="org.eclipse.core.resources.markers">
    <super type="org.primed.ui.model.heat"/>
  </extension>
  <extension id="org.primed.ui.model.heat.cool" name="Coverage" point="org.eclipse.core.resources.markers">
    <super type="org.primed.ui.model.heat"/>
  </extension>
  <extension id="org.primed.ui.model.heat.warm" name="Coverage" point="org.eclipse.core.resources.markers">
    <super type="org.primed.ui.model.heat"/>
  </extension>
  <extension id="org.primed.ui.model.heat.hot" name="Coverage" point="org.eclipse.core.resources.markers">
    <super type="org.primed.ui.model.heat"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.primed.ui.model.heat.never" markerType="org.primed.ui.model.heat.never"/>
    <type name="org.primed.ui.model.heat.cool" markerType="org.primed.ui.model.heat.cool"/>
    <type name="org.primed.ui.model.heat.warm" markerType="org.primed.ui.model.heat.warm"/>
    <type name="org.primed.ui.model.heat.hot" markerType="org.primed.ui.model.heat.hot"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.primed.ui.model.heat.never" label="Coverage: never reached"
        colorPreferenceKey="heatNeverColor" colorPreferenceValue="255,205,205" presentationLayer="1"
        highlightPreferenceKey="heatNeverHighlight" highlightPreferenceValue="true"
        textPreferenceKey="heatNeverText" textPreferenceValue="false"
        verticalRulerPreferenceKey="heatNeverRuler" verticalRulerPreferenceValue="true" icon="icons/warning.svg"
        overviewRulerPreferenceKey="heatNeverOverview" overviewRulerPreferenceValue="true"/>
    <specification annotationType="org.primed.ui.model.heat.cool" label="Coverage: rare"
        colorPreferenceKey="heatCoolColor" colorPreferenceValue="222,236,252" presentationLayer="1"
        highlightPreferenceKey="heatCoolHighlight" highlightPreferenceValue="true"
        textPreferenceKey="heatCoolText" textPreferenceValue="false"
        verticalRulerPreferenceKey="heatCoolRuler" verticalRulerPreferenceValue="false"
        overviewRulerPreferenceKey="heatCoolOverview" overviewRulerPreferenceValue="false"/>
    <specification annotationType="org.primed.ui.model.heat.warm" label="Coverage: frequent"
        colorPreferenceKey="heatWarmColor" colorPreferenceValue="255,243,196" presentationLayer="1"
        highlightPreferenceKey="heatWarmHighlight" highlightPreferenceValue="true"
        textPreferenceKey="heatWarmText" textPreferenceValue="false"
        verticalRulerPreferenceKey="heatWarmRuler" verticalRulerPreferenceValue="false"
        overviewRulerPreferenceKey="heatWarmOverview" overviewRulerPreferenceValue="false"/>
    <specification annotationType="org.primed.ui.model.heat.hot" label="Coverage: busiest"
        colorPreferenceKey="heatHotColor" colorPreferenceValue="255,216,160" presentationLayer="1"
        highlightPreferenceKey="heatHotHighlight" highlightPreferenceValue="true"
        textPreferenceKey="heatHotText" textPreferenceValue="false"
        verticalRulerPreferenceKey="heatHotRuler" verticalRulerPreferenceValue="false"
        overviewRulerPreferenceKey="heatHotOverview" overviewRulerPreferenceValue="false"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
