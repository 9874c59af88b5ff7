package org.pulsearray.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.SolverChoice;
import org.pulsearray.model.SolverSetting;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.solver.api.Setting;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.SolverInfo;

/** Reads and changes a design's choice of solver. The settings of solvers that are not chosen are kept. */
public final class SolverChoices {
    private SolverChoices() {}

    /** Chooses another solver, and marks the settings so far as those of the old one. */
    public static void choose(SolverChoice choice, String id) {
        for (SolverSetting setting : choice.getSettings()) {
            String owner = setting.getSolver() == null ? choice.getId() : setting.getSolver();
            setting.setSolver(owner.equals(id) ? null : owner);
        }
        choice.setId(id);
    }

    /** Stores the text of one setting of the chosen solver, unchecked. */
    public static void set(SolverChoice choice, String key, String text) {
        List<SolverSetting> same = own(choice).stream()
                .filter(setting -> setting.getKey().equals(key))
                .toList();
        if (same.isEmpty()) {
            SolverSetting added = ModelFactory.eINSTANCE.createSolverSetting();
            added.setKey(key);
            added.setValue(text);
            choice.getSettings().add(added);
        }
        same.forEach(setting -> setting.setValue(text));
    }

    /**
     * As {@link #set}, for text that the user has just typed, and that therefore comes from no file. If it names a
     * program, that program may be run from now on.
     */
    public static void enter(SolverChoice choice, String key, String text) {
        boolean program = Solvers.find(choice.getId())
                .flatMap(solver -> declared(solver.info(), key))
                .filter(Setting.Program.class::isInstance)
                .isPresent();
        set(choice, key, program ? ApprovedPrograms.approve(choice.getId(), key, text) : text);
    }

    /** The stored settings of the chosen solver. */
    public static List<SolverSetting> own(SolverChoice choice) {
        return choice.getSettings().stream()
                .filter(setting ->
                        setting.getSolver() == null || setting.getSolver().equals(choice.getId()))
                .toList();
    }

    /** Errors for a solver that is missing, and for settings that it does not take. */
    public static List<Finding> check(SolverChoice choice) {
        var findings = new ArrayList<Finding>();
        Solvers.find(choice.getId())
                .ifPresentOrElse(
                        solver -> settings(choice, solver.info(), findings),
                        () -> findings.add(
                                Finding.error(choice, Literals.SOLVER_CHOICE__ID, Solvers.absence(choice.getId()))));
        return findings;
    }

    /** The values of the settings; each that cannot be read stays at its default and adds a finding. */
    public static Settings settings(SolverChoice choice, SolverInfo info, List<Finding> findings) {
        Settings settings = Settings.DEFAULTS;
        for (SolverSetting stored : own(choice)) {
            Optional<Setting<?>> declared = declared(info, stored.getKey());
            if (declared.isEmpty()) {
                String known = info.settings().stream().map(Setting::key).collect(Collectors.joining(", "));
                findings.add(Finding.error(
                        stored,
                        Literals.SOLVER_SETTING__KEY,
                        "The solver " + info.id()
                                + " has no setting " + UnitException.quote(stored.getKey()) + ". Remove it"
                                + (known.isEmpty() ? "." : ", or use one of " + known + ".")));
                continue;
            }
            if (declared.get() instanceof Setting.Program program
                    && !ApprovedPrograms.allows(info.id(), program, stored.getValue())) {
                findings.add(Finding.warning(
                        stored,
                        Literals.SOLVER_SETTING__VALUE,
                        "The project names the program " + UnitException.quote(stored.getValue())
                                + ", which you have not entered yourself, so " + program.defaultValue()
                                + " is run in its place. If you trust it, clear the field and type it in"
                                + " again, or give it with --set "
                                + program.key() + "=PATH."));
                continue;
            }
            try {
                settings = SettingTexts.with(settings, declared.get(), stored.getValue());
            } catch (UnitException cause) {
                findings.add(Finding.error(
                        stored, Literals.SOLVER_SETTING__VALUE, "In " + stored.getKey() + ": " + cause.getMessage()));
            }
        }
        return settings;
    }

    private static Optional<Setting<?>> declared(SolverInfo info, String key) {
        return info.settings().stream()
                .filter(setting -> setting.key().equals(key))
                .findFirst();
    }
}
