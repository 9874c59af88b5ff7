<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pulsearray.solver.api.solvers">
    <solver class="com.example.midpoint.MidpointSolver"/>
  </extension>
</plugin>
