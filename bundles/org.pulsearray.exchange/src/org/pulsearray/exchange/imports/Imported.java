package org.pulsearray.exchange.imports;

import java.util.List;

/**
 * What was read from a table.
 *
 * @param notes whole sentences about what was left out
 */
public record Imported<T>(T content, List<String> notes) {}
