<plugin>
  <extension point="org.pulsearray.solver.api.solvers">
    <solver class="org.example.old.PointSolver"/>
    <solver class="org.example.old.PointSolver$Boastful"/>
  </extension>
</plugin>
