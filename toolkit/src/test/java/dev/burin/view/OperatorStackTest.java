package dev.burin.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.burin.scene.Segment;
import dev.burin.time.Tick;
import dev.burin.time.TimerManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class OperatorStackTest {
    private static final Input PRESS = MouseInput.down(MouseButton.LEFT, 1, 2);

    private final View view = new View();
    private final OperatorStack stack = view.operators();
    private final List<String> log = new ArrayList<>();

    private class Recorder extends Operator {
        BooleanSupplier reaction = () -> false;

        Recorder(String name) {
            super(name);
        }

        @Override
        protected boolean onMouseDown(MouseInput input) {
            log.add(name());
            return reaction.getAsBoolean();
        }

        @Override
        protected boolean onMouseUp(MouseInput input) {
            return onMouseDown(input);
        }

        @Override
        protected void onInterrupted() {
            log.add(name() + " interrupted");
        }

        @Override
        protected void onTick(Tick tick) {
            log.add(name() + " tick");
        }
    }

    @Test
    void inputGoesDownByPriorityUntilItIsConsumed() {
        stack.push(new Recorder("high"), OperatorStack.Priority.HIGH);
        Recorder first = stack.push(new Recorder("first"));
        stack.push(new Recorder("second"));
        stack.push(new Recorder("low"), OperatorStack.Priority.LOW);

        assertThat(stack.dispatch(PRESS)).isFalse();
        first.reaction = () -> true;
        assertThat(stack.dispatch(PRESS)).isTrue();
        assertThat(log).containsExactly("high", "second", "first", "low", "high", "second", "first");
        assertThat(stack.pop()).map(Operator::name).contains("second");
    }

    @Test
    void operatorThatIsDeniedAReleaseIsTold() {
        stack.push(new Recorder("below"));
        stack.push(new Recorder("above")).reaction = () -> true;
        stack.dispatch(MouseInput.up(MouseButton.LEFT, 0, 0));

        assertThat(log).containsExactly("above", "below interrupted");
    }

    @Test
    void operatorMayChangeTheStackWhileHandlingInput() {
        stack.push(new Recorder("kept"));
        Recorder doomed = stack.push(new Recorder("doomed"));
        Recorder changer = stack.push(new Recorder("changer"));
        changer.reaction = () -> {
            changer.detach();
            doomed.detach();
            stack.push(new Recorder("new"), OperatorStack.Priority.LOW);
            return false;
        };
        stack.dispatch(PRESS);

        assertThat(log).containsExactly("changer", "changer interrupted", "doomed interrupted", "kept");
        assertThat(stack.list()).map(Operator::name).containsExactly("kept", "new");
    }

    @Test
    void operatorThatThrowsPassesTheInputOn() {
        stack.push(new Recorder("below"));
        stack.push(new Recorder("faulty")).reaction = () -> {
            throw new IllegalStateException("thrown on purpose");
        };
        stack.dispatch(PRESS);

        assertThat(log).containsExactly("faulty", "below");
    }

    @Test
    void operatorBelongsToOneViewAtATime() {
        Recorder operator = stack.push(new Recorder("one"));
        var other = new View();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> other.operators().push(operator))
                .withMessageContaining("detach");
        operator.detach();
        assertThat(other.operators().push(operator).view()).isSameAs(other);
    }

    @Test
    void operatorHearsOfItsViewAndModels() {
        stack.push(new Operator() {
            @Override
            protected void onViewAttached(View attached) {
                log.add("+view");
            }

            @Override
            protected void onViewDetached(View detached) {
                log.add("-view");
            }

            @Override
            protected void onModelAttached(Segment model) {
                log.add("+" + model.name());
            }

            @Override
            protected void onModelDetached(Segment model) {
                log.add("-" + model.name());
            }
        });
        view.setUnit(null);
        view.setModel(new Segment("next"));
        stack.clear();

        assertThat(log).containsExactly("+view", "+model", "-model", "+next", "-next", "-view");
    }

    @Test
    void timerRunsOnlyWhileAnOperatorWantsTicks() {
        var timers = new TimerManager();
        view.setTimerManager(timers);
        stack.push(new Recorder("idle"));
        Recorder busy = stack.push(new Recorder("busy"));
        assertThat(timers.clientCount()).isZero();

        busy.setTicking(true);
        timers.tick(Duration.ofSeconds(1));
        assertThat(log).containsExactly("busy tick");

        busy.detach();
        assertThat(timers.clientCount()).isZero();
    }
}
