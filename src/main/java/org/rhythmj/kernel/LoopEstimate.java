package org.rhythmj.kernel;

import org.rhythmj.kernel.Node.Op;

/** The size of a growing loop as HotSpot counts it, and its cost per vector of cells in hundredths of a cycle. */
final class LoopEstimate {
    /**
     * C2 unrolls, and so vectorises, only a body of up to 60 nodes. The counter takes about 12 and an array access 6.
     * Measured on JDK 17 and 25: at a size of 50, one loop in eight stays scalar.
     */
    static final int LARGEST_PLAIN = 46;

    /** {@link LoopWriter} raises C2's bound to 240 nodes. Beyond this size, the registers run out and nothing is gained. */
    private static final int LARGEST = 120;

    private static final int ACCESS_SIZE = 6;

    // The costs are fitted to the times of loops cut from the papers' cells, on an AMD Zen 3.
    private static final int ACCESS_COST = 51;
    private static final int INSTRUCTION_COST = 29;
    private static final int DIVISION_COST = 450;

    /** For each cycle that an instruction waits for its inputs, in one of the few places that the processor has for that. */
    private static final double WAITING_COST = 1.1;

    /** So many constants stay in registers, and each further one is fetched from the stack. */
    private static final int FREE_CONSTANTS = 10;

    private static final int CONSTANT_COST = 71;

    /** Entering and leaving a loop, spread over a few hundred cells. */
    private static final int LOOP_COST = 70;

    int loads;
    int stores;
    int constants;

    private int operations;
    private int divisions;
    private int calls;
    private int instructions;
    private int longestChain;
    private int waitedCycles;

    static int size(int operations, int accesses) {
        return operations + ACCESS_SIZE * accesses;
    }

    /** Adds an operation whose inputs are ready after so many cycles, and returns when its result is. */
    int add(Op op, int readyAt) {
        if (op == Op.STORE) {
            return readyAt;
        }
        operations++;
        divisions += op == Op.DIVIDE || op == Op.SQRT ? 1 : 0;
        calls += op.isCall() ? 1 : 0;
        instructions += op == Op.MIN || op == Op.MAX ? 6 : 1;
        int doneAt = readyAt + cycles(op);
        waitedCycles += doneAt;
        longestChain = Math.max(longestChain, doneAt);
        return doneAt;
    }

    private static int cycles(Op op) {
        return switch (op) {
            case DIVIDE -> 13;
            case SQRT -> 20;
            case MIN, MAX -> 5;
            case ABS -> 1;
            default -> 4;
        };
    }

    boolean fits() {
        return size(operations, loads + stores) <= LARGEST;
    }

    /** Whether no further work can make it fit: only its stores may become fewer. A call keeps a whole loop scalar. */
    boolean isHopeless() {
        return size(operations, loads) > LARGEST || (calls > 0 && calls < operations);
    }

    /** Issuing instructions, waiting for results and dividing overlap, so the largest of the three counts most. */
    int cost() {
        double issuing = ACCESS_COST * (loads + stores)
                + INSTRUCTION_COST * instructions
                + CONSTANT_COST * Math.max(0, constants - FREE_CONSTANTS);
        double waiting = WAITING_COST * (waitedCycles + stores * longestChain);
        return LOOP_COST + Math.max((int) Math.sqrt(issuing * issuing + waiting * waiting), DIVISION_COST * divisions);
    }
}
