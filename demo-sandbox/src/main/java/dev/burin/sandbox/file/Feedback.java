package dev.burin.sandbox.file;

import dev.burin.sandbox.status.Jobs;
import dev.burin.sandbox.status.NoticeBar;
import dev.burin.sandbox.status.StatusBar;

/** The ways in which the window talks to its user. */
public record Feedback(Jobs jobs, NoticeBar notices, StatusBar status, FileDialogs dialogs) {}
