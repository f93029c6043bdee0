package dev.burin.operator;

import dev.burin.operator.internal.gesture.Pinch;
import dev.burin.view.TouchInput;

/**
 * An operator that moves the camera. Whatever it does with one finger, two fingers pan and pinch. Only Burin subclasses
 * this.
 */
public abstract class CameraOperator extends PressOperator {
    private final Pinch pinch = new Pinch();

    CameraOperator(String name) {
        super(name);
    }

    @Override
    protected boolean onTouchDown(TouchInput input) {
        pinch.down(input);
        return super.onTouchDown(input);
    }

    @Override
    protected boolean onTouchMove(TouchInput input) {
        return pinch.move(view(), input) || super.onTouchMove(input);
    }

    @Override
    protected boolean onTouchUp(TouchInput input) {
        pinch.up(input);
        return super.onTouchUp(input);
    }

    @Override
    protected void onInterrupted() {
        pinch.clear();
        super.onInterrupted();
    }
}
