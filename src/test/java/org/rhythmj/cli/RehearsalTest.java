package org.rhythmj.cli;

import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.api.Test;

/** A run ignores a failure of its rehearsal, which would only show as a slower start. */
class RehearsalTest {
    @Test
    void itGetsToItsEnd() {
        assertThatCode(Rehearsal::prepare).doesNotThrowAnyException();
    }
}
