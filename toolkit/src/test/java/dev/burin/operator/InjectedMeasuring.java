package dev.burin.operator;

import dev.burin.view.Input;
import dev.burin.view.KeyCode;
import dev.burin.view.KeyInput;
import dev.burin.view.ModifierKey;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Runs the scenarios on a view with no canvas. */
abstract class InjectedMeasuring extends MeasuringScenarios {

    final void send(Input... inputs) {
        Stream.of(inputs).forEach(view.operators()::dispatch);
    }

    @Override
    final void press(KeyCode key, ModifierKey... modifiers) {
        send(KeyInput.down(key).withModifiers(modifiers), KeyInput.up(key).withModifiers(modifiers));
    }

    @Override
    final <T> T ask(Callable<T> question) {
        try {
            return question.call();
        } catch (Exception failure) {
            throw new AssertionError(failure);
        }
    }
}
