<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The perspective and its views -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sunvane.ui.perspective" name="Sunvane" class="org.sunvane.ui.SunvanePerspective" icon="icons/sunvane.svg">
      <description>Write solar and wind studies, run them, and read their results.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.sunvane.ui.perspective" editorOnboardingImage="icons/logo.svg"
        editorOnboardingText="Open a study from the Project Explorer.">
      <newWizardShortcut id="org.sunvane.ui.newProject"/>
      <newWizardShortcut id="org.sunvane.ui.newStudy"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.folder"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.file"/>
      <viewShortcut id="org.sunvane.ui.results"/>
      <viewShortcut id="org.sunvane.ui.table"/>
      <viewShortcut id="org.sunvane.ui.chart"/>
      <viewShortcut id="org.sunvane.ui.convergence"/>
      <viewShortcut id="org.eclipse.ui.navigator.ProjectExplorer"/>
      <viewShortcut id="org.eclipse.ui.views.ContentOutline"/>
      <viewShortcut id="org.eclipse.ui.views.ProblemView"/>
      <viewShortcut id="org.eclipse.ui.views.ProgressView"/>
      <viewShortcut id="org.eclipse.ui.console.ConsoleView"/>
      <showInPart id="org.eclipse.ui.navigator.ProjectExplorer"/>
      <editorOnboardingCommand id="org.eclipse.ui.newWizard"/>
      <editorOnboardingCommand id="org.eclipse.ui.navigate.openResource"/>
      <editorOnboardingCommand id="org.eclipse.ui.window.quickAccess"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.sunvane.ui" name="Sunvane"/>
    <view id="org.sunvane.ui.results" name="Results" category="org.sunvane.ui" icon="icons/analysis.svg"
        class="org.sunvane.ui.results.ResultsView"/>
    <view id="org.sunvane.ui.table" name="Table" category="org.sunvane.ui" icon="icons/table.svg"
        class="org.sunvane.ui.table.TableView"/>
    <view id="org.sunvane.ui.chart" name="Chart" category="org.sunvane.ui" icon="icons/chart.svg"
        class="org.sunvane.ui.chart.ChartView"/>
    <view id="org.sunvane.ui.convergence" name="Convergence" category="org.sunvane.ui" icon="icons/convergence.svg"
        class="org.sunvane.ui.chart.ConvergenceView"/>
  </extension>

  <!-- Stored results and data files -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.sunvane.ui.storedResults" name="Sunvane Results" file-names="results.json" priority="high"
        describer="org.sunvane.ui.explore.ResultsDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sunvane.ui.resultsEditor" name="Results Editor" icon="icons/results.svg"
        class="org.sunvane.ui.explore.ResultsEditor" default="true">
      <contentTypeBinding contentTypeId="org.sunvane.ui.storedResults"/>
    </editor>
    <editor id="org.sunvane.ui.dataEditor" name="Data Viewer" icon="icons/time-series.svg"
        class="org.sunvane.ui.data.DataEditor" extensions="csv,tsv,epw,srw,wth,xlsx"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.openWith">
      <command commandId="org.sunvane.ui.openResults" icon="icons/results.svg">
        <visibleWhen>
          <count value="1"/>
          <iterate>
            <adapt type="org.eclipse.core.resources.IResource">
              <or>
                <test property="org.eclipse.core.resources.extension" value="study"/>
                <test property="org.eclipse.core.resources.name" value="*-results"/>
              </or>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.sunvane.ui.openData" icon="icons/time-series.svg">
        <visibleWhen>
          <count value="1"/>
          <iterate>
            <adapt type="org.eclipse.core.resources.IFile">
              <or>
                <test property="org.eclipse.core.resources.extension" value="txt"/>
                <test property="org.eclipse.core.resources.extension" value="dat"/>
                <test property="org.eclipse.core.resources.extension" value="json"/>
                <test property="org.eclipse.core.resources.extension" value="xml"/>
                <test property="org.eclipse.core.resources.extension" value="zip"/>
                <test property="org.eclipse.core.resources.extension" value="gz"/>
              </or>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Running -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.sunvane.ui" name="Sunvane"/>
    <command id="org.sunvane.ui.run" name="Run Study" description="Run a study, or one of its analyses"
        categoryId="org.sunvane.ui" defaultHandler="org.sunvane.ui.launch.RunHandler">
      <commandParameter id="study" name="Study" optional="true"/>
      <commandParameter id="only" name="Analysis" optional="true"/>
    </command>
    <command id="org.sunvane.ui.openResults" name="Open Results" description="Open the stored results of the selected study"
        categoryId="org.sunvane.ui" defaultHandler="org.sunvane.ui.explore.OpenResultsHandler"/>
    <command id="org.sunvane.ui.openData" name="Show as Data" description="Open the selected file in the data viewer"
        categoryId="org.sunvane.ui" defaultHandler="org.sunvane.ui.data.OpenDataHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.sunvane.ui.run" icon="icons/run.svg"/>
  </extension>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.sunvane.launch" name="Study" modes="run"
        delegate="org.sunvane.ui.launch.StudyLaunchDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.sunvane.ui.studyImage" configTypeID="org.sunvane.launch" icon="icons/sunvane.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.sunvane.ui.studyTabs" type="org.sunvane.launch"
        description="Run a study and write its report" class="org.sunvane.ui.launch.StudyTabGroup"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.sunvane.ui.studyShortcut" label="Study" description="Run the study and show its results"
        modes="run" icon="icons/sunvane.svg" class="org.sunvane.ui.launch.StudyShortcut">
      <configurationType id="org.sunvane.launch"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <or>
                <adapt type="org.eclipse.core.resources.IFile">
                  <test property="org.eclipse.core.resources.extension" value="study"/>
                </adapt>
                <and>
                  <instanceof value="org.eclipse.ui.IURIEditorInput"/>
                  <test property="org.sunvane.ui.isStudy" forcePluginActivation="true"/>
                </and>
              </or>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <!-- Puts Run As in a file's menu. The platform only asks whether this is declared, so it has no class. -->
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.sunvane.ui.studyInput" namespace="org.sunvane.ui" properties="isStudy"
        type="org.eclipse.ui.IEditorInput" class="org.sunvane.ui.launch.StudyInputTester"/>
  </extension>
  <extension point="org.eclipse.debug.ui.consoleLineTrackers">
    <consoleLineTracker id="org.sunvane.ui.consoleLinks" processType="org.sunvane.ui.process"
        class="org.sunvane.ui.launch.ConsoleLinks"/>
  </extension>
  <extension id="runProblem" name="Study Run Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="study"/>
    <attribute name="code"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.sunvane.ui.runProblem" class="org.sunvane.ui.run.RunFixes"/>
  </extension>

  <!-- First steps -->
  <extension point="org.eclipse.ui.intro">
    <intro id="org.sunvane.ui.welcome" class="org.sunvane.ui.project.WelcomePage" label="Welcome" icon="icons/sunvane.svg"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.sunvane.ui" name="Sunvane"/>
    <wizard id="org.sunvane.ui.newProject" name="Sunvane Project" category="org.sunvane.ui" project="true"
        finalPerspective="org.sunvane.ui.perspective" icon="icons/sunvane.svg" class="org.sunvane.ui.project.NewProjectWizard">
      <description>Create a project for solar and wind studies, empty or with the examples.</description>
    </wizard>
    <wizard id="org.sunvane.ui.newStudy" name="Study" category="org.sunvane.ui" icon="icons/new-study.svg"
        class="org.sunvane.ui.newstudy.NewStudyWizard">
      <description>Create a study: a yield estimate, a plant's sizes, or an analysis of a data file.</description>
    </wizard>
  </extension>
</plugin>
