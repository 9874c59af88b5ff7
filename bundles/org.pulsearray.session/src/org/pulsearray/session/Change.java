package org.pulsearray.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;

/** The values that features had before they were first changed. */
final class Change {
    private record Slot(EObject part, EStructuralFeature feature) {
        boolean isAbsent() {
            return feature.isUnsettable() && !part.eIsSet(feature);
        }

        InternalEList<Object> list() {
            return Copies.list(part, feature);
        }
    }

    private record Former(@Nullable Object value, boolean absent) {}

    private final Map<Slot, Former> formers = new LinkedHashMap<>();

    void note(EObject part, EStructuralFeature feature, Notification event) {
        formers.computeIfAbsent(
                new Slot(part, feature),
                slot -> feature.isMany()
                        ? new Former(listBefore(slot.list(), event), false)
                        : new Former(event.getOldValue(), feature.isUnsettable() && !event.wasSet()));
    }

    /** Whether anything that the root now holds differs from what it was. */
    boolean alters(EObject root) {
        return formers.entrySet().stream().anyMatch(entry -> {
            Slot slot = entry.getKey();
            Former former = entry.getValue();
            return EcoreUtil.isAncestor(root, slot.part())
                    && (former.absent() != slot.isAbsent()
                            || !Objects.equals(former.value(), slot.part().eGet(slot.feature())));
        });
    }

    void revert() {
        formers.forEach((slot, former) -> {
            if (former.value() instanceof List<?> items) {
                slot.list().clear();
                slot.list().addAllUnique(items);
            } else if (former.absent()) {
                slot.part().eUnset(slot.feature());
            } else {
                slot.part().eSet(slot.feature(), former.value());
            }
        });
    }

    private static List<?> listBefore(List<Object> after, Notification event) {
        var items = new ArrayList<>(after);
        int at = Math.max(0, event.getPosition());
        switch (event.getEventType()) {
            case Notification.ADD -> items.remove(at);
            case Notification.ADD_MANY ->
                items.subList(at, at + ((List<?>) event.getNewValue()).size()).clear();
            case Notification.REMOVE -> items.add(at, event.getOldValue());
            case Notification.REMOVE_MANY -> {
                List<?> removed = (List<?>) event.getOldValue();
                return event.getNewValue() instanceof int[] places
                        ? merged(items, removed, places)
                        : new ArrayList<>(removed);
            }
            case Notification.MOVE -> items.add((Integer) event.getOldValue(), items.remove(at));
            case Notification.SET -> items.set(at, event.getOldValue());
            default -> {
                // No other event changes the items.
            }
        }
        return items;
    }

    private static List<?> merged(List<?> kept, List<?> removed, int[] places) {
        var items = new ArrayList<@Nullable Object>();
        int next = 0;
        for (int i = 0; i < kept.size() + places.length; i++) {
            items.add(next < places.length && places[next] == i ? removed.get(next++) : kept.get(i - next));
        }
        return items;
    }
}
