package dev.burin.scene;

/** Hears of edits, on the thread that made them, when a call or the outermost {@link Segment#batch} ends. */
@FunctionalInterface
public interface SceneListener {
    void sceneChanged(SceneChanges changes);
}
