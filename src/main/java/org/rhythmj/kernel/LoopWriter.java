package org.rhythmj.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes one loop as a static method with the arguments of {@link Loops#run}. Its result means nothing. */
final class LoopWriter {
    private static final int MEMORY = 0;
    private static final int CELL = 1;
    private static final int END = 2;
    private static final int FIRST_ARGUMENT = 3;
    private static final int SCRAMBLED = 9;
    private static final int FORMER_SCRAMBLED = 10;
    private static final int FIRST_VALUE = 11;

    /** HotSpot inlines no method with more bytes than this. Inlined, a loop would be compiled twice, and might stay scalar. */
    private static final int LARGEST_INLINED = 325;

    private final MethodVisitor code;
    private final Map<Node, Integer> slots = new HashMap<>();

    private LoopWriter(MethodVisitor code) {
        this.code = code;
    }

    static void write(LoopPlan plan, boolean fma, MethodVisitor code) {
        new LoopWriter(code).body(plan, fma);
    }

    private void body(LoopPlan plan, boolean fma) {
        List<Node> results = new ArrayList<>(plan.work());
        results.addAll(plan.stores().values());
        for (int slot : new int[] {SCRAMBLED, FORMER_SCRAMBLED}) {
            code.visitInsn(Opcodes.ICONST_0);
            code.visitVarInsn(Opcodes.ISTORE, slot);
        }
        Label done = new Label();
        leaveAtEnd(done); // a test of its own, so that Routine's empty calls stay out of the loop's profile
        declareShort();
        for (Node node : Graph.reachable(results)) {
            if (node.op == Node.Op.SHARED) {
                load(node, node.index());
            } else if (node.isUniform() && !node.inputs.isEmpty()) {
                compute(node); // the JIT drops those that this loop does not use
            }
        }
        if (plan.size() > LoopEstimate.LARGEST_PLAIN) {
            largeLoop(plan, fma);
        } else {
            loop(() -> iteration(plan, fma));
        }
        code.visitLabel(done);
        code.visitVarInsn(Opcodes.ILOAD, FORMER_SCRAMBLED);
        code.visitInsn(Opcodes.IRETURN);
        for (int unreached = 0; unreached < LARGEST_INLINED; unreached++) {
            code.visitInsn(Opcodes.NOP);
        }
        code.visitInsn(Opcodes.ATHROW);
        code.visitMaxs(0, 0);
    }

    /** Masks that change no bound, but show C2 that the loop is too short to need an outer one that waits for the collector. */
    private void declareShort() {
        for (int slot : new int[] {CELL, END}) {
            code.visitVarInsn(Opcodes.ILOAD, slot);
            code.visitLdcInsn(2 * Integer.highestOneBit(Kernel.CAPACITY) - 1);
            code.visitInsn(Opcodes.IAND);
            code.visitVarInsn(Opcodes.ISTORE, slot);
        }
    }

    private void loop(Runnable iteration) {
        Label top = new Label();
        Label after = new Label();
        code.visitLabel(top);
        leaveAtEnd(after);
        iteration.run();
        code.visitIincInsn(CELL, 1);
        code.visitJumpInsn(Opcodes.GOTO, top);
        code.visitLabel(after);
    }

    /**
     * C2 unrolls a body of four times the usual size if it holds four integer XORs, which it takes for a checksum. So
     * this loop scrambles its counter and returns the last result but one. That comes from the scalar loop that follows
     * the vector loop, so in the vector loop the XORs are dead code and cost nothing.
     */
    private void largeLoop(LoopPlan plan, boolean fma) {
        loop(() -> {
            code.visitVarInsn(Opcodes.ILOAD, SCRAMBLED);
            code.visitVarInsn(Opcodes.ISTORE, FORMER_SCRAMBLED);
            code.visitVarInsn(Opcodes.ILOAD, CELL);
            for (int slot : new int[] {END, CELL, END, CELL}) {
                code.visitVarInsn(Opcodes.ILOAD, slot);
                code.visitInsn(Opcodes.IXOR);
                code.visitInsn(Opcodes.ICONST_1);
                code.visitInsn(Opcodes.IUSHR); // or the XORs would cancel
            }
            code.visitVarInsn(Opcodes.ISTORE, SCRAMBLED);
            iteration(plan, fma);
        });
    }

    private void iteration(LoopPlan plan, boolean fma) {
        plan.loads().forEach(this::load);
        for (Disambiguation.Variant variant : Disambiguation.choose(plan, fma)) {
            variant.inputs().forEach(this::push);
            operate(variant.op());
            keep(variant.node());
        }
        plan.stores().forEach((row, value) -> {
            address(row);
            push(value);
            code.visitInsn(Opcodes.DASTORE);
        });
    }

    private void leaveAtEnd(Label done) {
        code.visitVarInsn(Opcodes.ILOAD, CELL);
        code.visitVarInsn(Opcodes.ILOAD, END);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
    }

    private void load(Node value, int row) {
        address(row);
        code.visitInsn(Opcodes.DALOAD);
        keep(value);
    }

    private void address(int row) {
        code.visitVarInsn(Opcodes.ALOAD, MEMORY);
        code.visitVarInsn(Opcodes.ILOAD, CELL);
        code.visitLdcInsn(Kernel.offset(row));
        code.visitInsn(Opcodes.IADD);
    }

    private void compute(Node node) {
        node.inputs.forEach(this::push);
        operate(node.op);
        keep(node);
    }

    private void operate(Node.Op op) {
        switch (op) {
            case ADD -> code.visitInsn(Opcodes.DADD);
            case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
            case DIVIDE -> code.visitInsn(Opcodes.DDIV);
            case FMA -> call(Math.class, "fma", "(DDD)D");
            case MIN -> call(Math.class, "min", "(DD)D");
            case MAX -> call(Math.class, "max", "(DD)D");
            case ABS -> call(Math.class, "abs", "(D)D");
            case SQRT -> call(Math.class, "sqrt", "(D)D");
            // Math's own may differ in the last bit between JIT tiers, and StrictMath's are native calls on JDK 17.
            case LOG -> call(FastMath.class, "log", "(D)D");
            case POWER -> call(FastMath.class, "pow", "(DD)D");
            case ATAN -> call(FastMath.class, "atan", "(D)D");
            default -> throw new IllegalArgumentException(op + " computes nothing");
        }
    }

    private void call(Class<?> owner, String method, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), method, descriptor, false);
    }

    private void keep(Node node) {
        int slot = FIRST_VALUE + 2 * slots.size();
        slots.put(node, slot);
        code.visitVarInsn(Opcodes.DSTORE, slot);
    }

    private void push(Node node) {
        switch (node.op) {
            case CONSTANT -> code.visitLdcInsn(node.number);
            case ARGUMENT -> code.visitVarInsn(Opcodes.DLOAD, FIRST_ARGUMENT + 2 * node.index());
            default -> code.visitVarInsn(Opcodes.DLOAD, Objects.requireNonNull(slots.get(node)));
        }
    }
}
