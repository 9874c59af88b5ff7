package org.pulsearray.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.design.DesignCheck;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.model.validation.Finding.Severity;

class DesignCheckTest {
    @Test
    void thePapersArrayHasNoFinding() throws Exception {
        assertEquals(List.of(), DesignCheck.of(Designs.of("")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <rhombus side='0'/>                    | ERROR | rhombus: The side is 0 mm. Give a value from
            <dipole length='-4 mm'/>               | ERROR | dipole: The length is -4 mm
            <rhombus opening='180'/>               | ERROR | below 180°
            <rhombus normal='0 0 0'/>              | ERROR | The normal has no direction
            <polyline><vertex/></polyline>         | ERROR | It has 1 vertices
            <polyline><vertex/><vertex/></polyline> | ERROR | vertex 2: It repeats vertex 1
            <linearLayout count='200001'/>         | ERROR | from 1 to 200,000
            <rectangularLayout rows='99999' columns='99999'/> | ERROR | 9,999,800,001 elements
            <listLayout/>                          | ERROR | It has no elements
            <steering theta='-30'/>                | ERROR | it is not the elevation
            <excitation count='4097'><monocycle/></excitation>        | ERROR | to 4,096
            <excitation><monocycle power='1'/></excitation>           | ERROR | above 1
            <excitation><monocycle/><bitCode bits='12'/></excitation> | ERROR | 0s and 1s
            <excitation><monocycle/><bitCode bits='0'/></excitation>  | ERROR | nothing radiates
            <excitation><monocycle/><prbsCode order='3' seed='8'/></excitation> | ERROR | from 1 to 7
            <excitation><sampledPulse/></excitation>                  | ERROR | It has 0 samples
            <singleLayout/><override off='true'/>                     | ERROR | Nothing radiates
            <linearLayout count='2'/><hannTaper/>                     | ERROR | Nothing radiates
            <listLayout><entry/><entry weight='-1'/></listLayout>     | ERROR | Nothing radiates
            <override/><override/>                 | ERROR   | Merge them
            <override site='9'/>                   | WARNING | no such site (they run from 1 to 8)
            <rhombus side='12 mm'/>                | WARNING | not small against the pulse
            <linearLayout spacing='1 mm'/>         | WARNING | sites 1 and 2 are 1 mm apart
            <steering quantum='100 ps'/>           | WARNING | longer than the pulse
            <ringLayout/><hannTaper/>              | WARNING | has no effect
            <sunflowerLayout/><taylorTaper/>       | WARNING | evenly spaced rows
            <excitation><monocycle power='2'/></excitation>           | WARNING | starts with a spike
            <excitation count='2'><monocycle/><bitCode/></excitation> | WARNING | Only 2 of the code's 5 bits
            """)
    void namesThePartAndTheMend(String tags, Severity severity, String words) throws Exception {
        List<Finding> findings = DesignCheck.of(Designs.of(tags));
        assertEquals(1, findings.size(), findings.toString());
        assertEquals(severity, findings.getFirst().severity());
        String text = findings.getFirst().text();
        assertTrue(text.startsWith("design \"Design\", ") && text.contains(words), text);
    }
}
