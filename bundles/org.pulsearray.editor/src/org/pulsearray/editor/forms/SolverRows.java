package org.pulsearray.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.SolverChoice;
import org.pulsearray.model.SolverSetting;
import org.pulsearray.session.Document;
import org.pulsearray.session.edits.PartEdits;
import org.pulsearray.solver.api.Setting;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solving.SettingTexts;
import org.pulsearray.solving.SolverChoices;

/** The choice of solver, and a field for each setting that the solver declares. */
final class SolverRows {
    private final Form form;
    private final Document document;
    private final SolverChoice choice;

    private SolverRows(Form form, SolverChoice choice) {
        this.form = form;
        this.document = form.document();
        this.choice = choice;
    }

    static void add(Form form, SolverChoice choice) {
        var rows = new SolverRows(form, choice);
        List<SolverInfo> solvers = form.host().solvers();
        Optional<SolverInfo> chosen = solvers.stream()
                .filter(info -> info.id().equals(choice.getId()))
                .findFirst();
        form.heading(choice, "Solver");
        rows.kind(
                solvers,
                chosen.map(info -> name(info, solvers))
                        .orElse(choice.getId() + (solvers.isEmpty() ? "" : " (not installed)")));
        List<Setting<?>> declared = chosen.map(SolverInfo::settings).orElse(List.of());
        declared.forEach(setting -> form.add(rows.declared(setting)));
        chosen.ifPresent(info -> form.note(choice, info.description()));
        if (!solvers.isEmpty()) {
            SolverChoices.own(choice).stream()
                    .filter(stored ->
                            declared.stream().noneMatch(setting -> setting.key().equals(stored.getKey())))
                    .forEach(rows::unknown);
        }
    }

    /** Two solvers may have settings of different types under one name. */
    static FormRow.Key key(SolverChoice choice, String setting) {
        return new FormRow.Key(choice, List.of(choice.getId(), setting));
    }

    private void kind(List<SolverInfo> solvers, String chosen) {
        form.add(FormRow.Choice.among(
                new FormRow.Key(choice, Literals.SOLVER_CHOICE__ID),
                new FormRow.Caption("Kind", "", ""),
                solvers.stream().map(info -> name(info, solvers)).toList(),
                chosen,
                index -> document.edit(
                        "Change Solver",
                        () -> SolverChoices.choose(choice, solvers.get(index).id()))));
    }

    /** Two plugins may have chosen the same name. */
    private static String name(SolverInfo info, List<SolverInfo> solvers) {
        boolean alone = solvers.stream()
                        .filter(other -> other.name().equals(info.name()))
                        .count()
                == 1;
        return alone ? info.name() : info.name() + " (" + info.id() + ")";
    }

    private FormRow declared(Setting<?> setting) {
        var key = key(choice, setting.key());
        String usual = SettingTexts.text(Settings.DEFAULTS, setting);
        var caption = new FormRow.Caption(setting.label(), setting.help(), "");
        String text = stored(setting).stream().map(SolverSetting::getValue).reduce(usual, (_, later) -> later);
        return switch (setting) {
            case Setting.Flag flag ->
                new FormRow.Flag(key, caption, values().get(flag), value -> enter(setting, value.toString()));
            case Setting.Choice among ->
                new FormRow.Choice(
                        key,
                        caption,
                        among.options(),
                        among.options().indexOf(values().get(among)),
                        index -> enter(setting, among.options().get(index)));
            default -> {
                boolean automatic = SettingTexts.isAutomaticByDefault(setting);
                String shown = automatic && text.equals(usual) ? "" : text;
                yield new FormRow.Entry(
                        key,
                        caption,
                        shown,
                        automatic ? "automatic" : usual,
                        typing(setting),
                        typed -> enter(setting, typed));
            }
        };
    }

    /** A setting of a missing solver, or one that the solver does not take. */
    private void unknown(SolverSetting stored) {
        form.heading(stored, "Unknown setting", new FormRow.Action("Delete", () -> PartEdits.remove(document, stored)));
        form.add(AttributeRows.of(document, stored, Literals.SOLVER_SETTING__KEY));
        form.add(AttributeRows.of(document, stored, Literals.SOLVER_SETTING__VALUE));
    }

    /** Blank text goes back to the solver's default. */
    private void enter(Setting<?> setting, String text) {
        if (text.isBlank()) {
            document.edit("Reset " + setting.label(), () -> choice.getSettings().removeAll(stored(setting)));
        } else {
            String checked = SettingTexts.text(SettingTexts.with(Settings.DEFAULTS, setting, text.strip()), setting);
            document.edit("Set " + setting.label(), () -> SolverChoices.enter(choice, setting.key(), checked));
        }
    }

    private List<SolverSetting> stored(Setting<?> setting) {
        return SolverChoices.own(choice).stream()
                .filter(stored -> stored.getKey().equals(setting.key()))
                .toList();
    }

    private Settings values() {
        return form.host().solvers().stream()
                .filter(info -> info.id().equals(choice.getId()))
                .map(info -> SolverChoices.settings(choice, info, new ArrayList<>()))
                .findFirst()
                .orElse(Settings.DEFAULTS);
    }

    private static Typing typing(Setting<?> setting) {
        return switch (setting) {
            case Setting.Count _ -> Typing.COUNTED;
            case Setting.Real _ -> Typing.MEASURED;
            default -> Typing.LINE;
        };
    }
}
