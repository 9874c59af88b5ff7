<?xml version="1.0" encoding="UTF-8"?>
<!-- The bundles that ./benchmark adds to the product. -->
<site>
  <bundle id="org.pulsearray.benchmarks"/>
  <bundle id="JTransforms"/>
  <bundle id="JLargeArrays"/>
</site>
