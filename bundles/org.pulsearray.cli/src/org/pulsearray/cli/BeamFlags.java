package org.pulsearray.cli;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.Steering;
import org.pulsearray.model.Taper;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;
import picocli.CommandLine.Option;

/** The flags of {@code new} that steer and taper the array. */
final class BeamFlags {
    @Option(
            names = "--steer",
            paramLabel = "THETA,PHI",
            description = "The beam's direction: theta from +z (not the elevation), phi from +x towards +y.")
    @Nullable
    String direction;

    @Option(names = "--quantum", paramLabel = "T", description = "The step of the steering's delay lines.")
    @Nullable
    String quantum;

    @Option(
            names = "--taper",
            paramLabel = "KIND",
            description = "uniform (default), hann, hamming, chebyshev, taylor.")
    String kind = "uniform";

    @Option(names = "--attenuation", paramLabel = "DB", description = "Chebyshev, Taylor: sidelobes below the beam.")
    @Nullable
    String attenuation;

    @Option(names = "--nbar", paramLabel = "N", description = "Taylor: the number of nearly equal sidelobes, plus one.")
    @Nullable
    String nbar;

    /** Only the paper's own line is steered unasked: to broadside, which needs no delays. */
    Optional<Steering> steering(boolean papersLine) throws InputException {
        String given = direction;
        if (given == null && quantum != null) {
            throw new InputException("--quantum needs a direction. Add --steer THETA,PHI, or leave it out.");
        }
        Steering steering = ModelFactory.eINSTANCE.createSteering();
        if (given == null) {
            return papersLine ? Optional.of(steering) : Optional.empty();
        }
        String[] angles = given.split(given.contains(";") ? ";" : ",", -1);
        if (angles.length != 2) {
            throw new InputException(
                    "--steer: " + UnitException.quote(given) + " is not two angles. Write it like 30,90.");
        }
        Flags.set(steering, "theta", "--steer", angles[0]);
        Flags.set(steering, "phi", "--steer", angles[1]);
        Flags.set(steering, "quantum", "--quantum", quantum);
        return Optional.of(steering);
    }

    Taper taper() throws InputException {
        var taper = (Taper) Flags.create(
                "--taper",
                kind,
                Map.of(
                        "uniform",
                        Literals.UNIFORM_TAPER,
                        "hann",
                        Literals.HANN_TAPER,
                        "hamming",
                        Literals.HAMMING_TAPER,
                        "chebyshev",
                        Literals.CHEBYSHEV_TAPER,
                        "taylor",
                        Literals.TAYLOR_TAPER));
        Flags.set(taper, "attenuation", "--attenuation", attenuation);
        Flags.set(taper, "nbar", "--nbar", nbar);
        return taper;
    }
}
