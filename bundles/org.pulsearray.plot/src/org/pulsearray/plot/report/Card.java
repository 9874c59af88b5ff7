package org.pulsearray.plot.report;

import java.util.List;

/**
 * What the report says about one part of a design.
 *
 * @param kind such as "Taylor"; may be empty
 * @param heads those of the columns of a list; none if each row is a label and its value
 * @param notes whole sentences
 */
record Card(String title, String kind, List<String> heads, List<List<String>> rows, List<String> notes) {}
