package org.rhythmj.cli;

import java.io.PrintWriter;
import org.rhythmj.data.Progress;
import org.rhythmj.text.TimeLeft;

/** Notes, and a line with the time left, on standard error: rewritten in place on a terminal, now and then in a log. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final double QUIET_SECONDS = 2;

    private final PrintWriter err;
    private final boolean live = Boolean.getBoolean("rhythmj.terminal");
    private final TimeLeft timeLeft = new TimeLeft();
    private double nextSeconds = QUIET_SECONDS;
    private int shown;

    TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void update(double fraction) {
        timeLeft.update(fraction);
        if (fraction >= 1) {
            close();
        } else if (fraction > 0 && timeLeft.elapsedSeconds() >= nextSeconds) {
            nextSeconds = timeLeft.elapsedSeconds() + (live ? 0.25 : Math.min(60, 2 * timeLeft.elapsedSeconds()));
            close();
            String line = timeLeft.toString();
            err.print(live ? line : line + System.lineSeparator());
            err.flush();
            shown = live ? line.length() : 0;
        }
    }

    @Override
    public synchronized void note(String message) {
        close();
        err.println("note: " + message);
    }

    @Override
    public boolean isCancelled() {
        return Interruption.isRequested();
    }

    /** Erases the line of progress. */
    @Override
    public synchronized void close() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
            shown = 0;
        }
    }
}
