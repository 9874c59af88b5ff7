<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.pulsearray.core.feature">
    <category name="pulsearray"/>
  </feature>
  <feature id="org.pulsearray.workbench.feature">
    <category name="pulsearray"/>
  </feature>
  <category-def name="pulsearray" label="PulseArray"/>
</site>
