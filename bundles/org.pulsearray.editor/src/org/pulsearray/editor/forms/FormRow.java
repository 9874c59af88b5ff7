package org.pulsearray.editor.forms;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.pulsearray.model.SampledPulse;

/**
 * One row of a form, as it is at one moment. What a row does is one undo step; if it cannot be done it throws a
 * {@link org.pulsearray.model.units.UnitException}, and the model stays as it was.
 */
public sealed interface FormRow {
    Key key();

    /** Stays the same for as long as the row means the same. For a field of the model, its part and its feature. */
    record Key(Object owner, Object aspect) {}

    /**
     * @param help shown on request
     * @param hint always shown, under the field
     */
    record Caption(String label, String help, String hint) {}

    record Action(String label, Runnable run) {}

    /** A row with a label and a value. */
    sealed interface Field extends FormRow {
        Caption caption();
    }

    /** @param absent what an empty text means */
    record Entry(Key key, Caption caption, String text, String absent, Typing typing, Consumer<String> enter)
            implements Field {}

    record Flag(Key key, Caption caption, boolean value, Consumer<Boolean> set) implements Field {}

    record Choice(Key key, Caption caption, List<String> options, int chosen, IntConsumer choose) implements Field {
        /** A value that is none of the known ones, as a file may have it, is shown after them. */
        static Choice among(Key key, Caption caption, List<String> known, String value, IntConsumer choose) {
            List<String> options = known.contains(value)
                    ? known
                    : Stream.concat(known.stream(), Stream.of(value)).toList();
            int chosen = options.indexOf(value);
            return new Choice(key, caption, options, chosen, index -> {
                if (index != chosen) {
                    choose.accept(index);
                }
            });
        }
    }

    /** @param actions the same ones for as long as the key is the same */
    record Heading(Key key, String text, List<Action> actions) implements FormRow {}

    record Note(Key key, String text) implements FormRow {}

    /** @param chosen −1 for none */
    record Items(Key key, List<String> lines, int chosen, IntConsumer choose) implements FormRow {}

    /** A recorded pulse as it stands in its record. */
    record Plot(Key key, SampledPulse pulse) implements FormRow {}

    /** A button that shows its action's label. */
    record Button(Action action) implements FormRow {
        @Override
        public Key key() {
            return new Key(Button.class, action.label());
        }
    }
}
