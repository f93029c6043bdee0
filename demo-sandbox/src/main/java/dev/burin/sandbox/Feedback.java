package dev.burin.sandbox;

/** The ways in which the window talks to its user. */
record Feedback(Jobs jobs, NoticeBar notices, StatusBar status, FileDialogs dialogs) {}
