package dev.burin.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Changed copies of the short immutable lists that segments hold. */
final class Lists {
    private Lists() {}

    static <T> List<T> plus(List<T> list, T element) {
        List<T> longer = new ArrayList<>(list.size() + 1);
        longer.addAll(list);
        longer.add(element);
        return Collections.unmodifiableList(longer);
    }

    static <T> List<T> withoutLast(List<T> list) {
        return List.copyOf(list.subList(0, Math.max(0, list.size() - 1)));
    }
}
