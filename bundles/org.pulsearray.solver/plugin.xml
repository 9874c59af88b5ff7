<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pulsearray.solver.api.solvers">
    <solver class="org.pulsearray.solver.internal.fast.FastSolver"/>
    <solver class="org.pulsearray.solver.internal.reference.ReferenceSolver"/>
  </extension>
</plugin>
