package org.rhythmj.kernel;

/** The base of generated classes. Each loop is a method of its own, so that the JIT compiles it early and apart. */
abstract class Loops {
    /** Runs each loop on the cells from {@code from} up to {@code to}; t, a and b are the scalar arguments. */
    abstract void run(double[] memory, int from, int to, double t, double a, double b);
}
