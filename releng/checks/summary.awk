# Keeps what a reader needs of Maven's output: the tests' totals, and every failure with its cause and our own frames.
function show() { print; fflush() }

/^\[INFO\] Building org\.pulsearray\.(ui\.)?tests / { print "pulsearray: running " $3; fflush() }
/<<< (FAILURE|ERROR)!/ { failing = 1; show(); next }
/^Running |^\[(INFO|WARNING)\]|Time elapsed/ { failing = 0 }
/^Results:/ { failing = 0; results = 1; next }
/^Tests run:/ && !/Time elapsed/ { results = 0; show(); next }
(failing || results) && NF && (!/^[ \t]+(at |\.\.\. )/ || /at org\.pulsearray\./) { show(); next }
/^\[ERROR\]/ && NF > 1 || /^\[INFO\] (BUILD|Total time)/ { show() }
