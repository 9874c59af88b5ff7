package org.pulsearray.solver.api;

/** A share of another monitor's progress. */
record PartMonitor(Monitor whole, double from, double to, int threads) implements Monitor {
    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }

    @Override
    public void progress(double fraction) {
        whole.progress(from + (to - from) * fraction);
    }
}
