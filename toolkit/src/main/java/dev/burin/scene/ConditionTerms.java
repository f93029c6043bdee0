package dev.burin.scene;

import dev.burin.scene.Condition.And;
import dev.burin.scene.Condition.Named;
import dev.burin.scene.Condition.Not;
import dev.burin.scene.Condition.Or;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a condition without recursion. One that is built up in a loop is as deep as it is long. */
final class ConditionTerms {
    private ConditionTerms() {}

    static boolean holds(Condition condition, Collection<String> set) {
        List<Condition> terms = inPrefixOrder(condition);
        var values = new boolean[terms.size()];
        int top = -1;
        for (int i = terms.size() - 1; i >= 0; i--) {
            Condition term = terms.get(i);
            if (term instanceof Named) {
                values[++top] = term.holdsFor(set);
            } else if (term instanceof Not) {
                values[top] = !values[top];
            } else {
                boolean left = values[top--];
                values[top] = term instanceof And ? left && values[top] : left || values[top];
            }
        }
        return values[0];
    }

    static boolean areEqual(Condition condition, @Nullable Object other) {
        return other instanceof Condition that && tokens(condition).equals(tokens(that));
    }

    static int hash(Condition condition) {
        return tokens(condition).hashCode();
    }

    /** Returns the text that nested records would give. */
    static String describe(Condition condition) {
        var text = new StringBuilder();
        Deque<Object> rest = new ArrayDeque<>(List.of(condition));
        while (!rest.isEmpty()) {
            Object next = rest.pop();
            if (next instanceof And and) {
                List.of("]", and.right(), ", right=", and.left(), "And[left=").forEach(rest::push);
            } else if (next instanceof Or or) {
                List.of("]", or.right(), ", right=", or.left(), "Or[left=").forEach(rest::push);
            } else if (next instanceof Not not) {
                List.of("]", not.operand(), "Not[operand=").forEach(rest::push);
            } else {
                text.append(next);
            }
        }
        return text.toString();
    }

    private static List<Object> tokens(Condition condition) {
        return inPrefixOrder(condition).stream()
                .<Object>map(
                        term -> term instanceof Named ? term : term.getClass().getName())
                .toList();
    }

    private static List<Condition> inPrefixOrder(Condition condition) {
        List<Condition> terms = new ArrayList<>();
        Deque<Condition> rest = new ArrayDeque<>(List.of(condition));
        while (!rest.isEmpty()) {
            Condition term = rest.pop();
            terms.add(term);
            if (term instanceof And and) {
                List.of(and.right(), and.left()).forEach(rest::push);
            } else if (term instanceof Or or) {
                List.of(or.right(), or.left()).forEach(rest::push);
            } else if (term instanceof Not not) {
                rest.push(not.operand());
            }
        }
        return terms;
    }
}
