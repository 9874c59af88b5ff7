package org.pulsearray.solver.api;

/**
 * The plain view of an {@link ArrayElement} that is wires with a weight and a delay. Its port carries weight · I(t −
 * delay).
 *
 * @param position in metres
 * @param wires equal for elements that are oriented alike
 * @param weight taper included; may be negative or zero
 * @param delay in seconds, steering included; may be negative
 */
public record Radiator(Vector3 position, WireChain wires, double weight, double delay) {}
