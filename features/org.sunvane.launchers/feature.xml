<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sunvane.launchers" label="Sunvane Launchers" version="1.0.0.qualifier" provider-name="Sunvane">
  <description>The scripts that start the product, with the examples and the manual.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
</feature>
