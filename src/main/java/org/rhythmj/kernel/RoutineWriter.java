package org.rhythmj.kernel;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the loops of a pass as a hidden class. A plan holds only numbers and operations, so no user's text can reach it. */
final class RoutineWriter {
    private static final String BASE = Type.getInternalName(Loops.class);
    private static final String NAME = BASE + "Body";
    private static final String ARGUMENTS = "([DIIDDD)";

    private RoutineWriter() {}

    static Loops write(List<LoopPlan> plans, boolean fma) {
        // Class files of Java 5 need no stack map frames, which ASM would have to compute.
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.visit(Opcodes.V1_5, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, BASE, null);
        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
        finish(constructor);
        // Static calls, since a virtual one that reaches many classes costs as much as a loop over dozens of cells.
        MethodVisitor run = type.visitMethod(0, "run", ARGUMENTS + "V", null, null);
        for (int index = 0; index < plans.size(); index++) {
            String name = "loop" + (index + 1);
            LoopWriter.write(
                    plans.get(index), fma, type.visitMethod(Opcodes.ACC_STATIC, name, ARGUMENTS + "I", null, null));
            int slot = 1;
            for (Type argument : Type.getArgumentTypes(ARGUMENTS + "I")) {
                run.visitVarInsn(argument.getOpcode(Opcodes.ILOAD), slot);
                slot += argument.getSize();
            }
            run.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, ARGUMENTS + "I", false);
            run.visitInsn(Opcodes.POP);
        }
        finish(run);
        try {
            // A hidden class is unloaded with its last instance, so a long-lived Fiji does not collect them.
            Class<?> loops = MethodHandles.lookup()
                    .defineHiddenClass(type.toByteArray(), true)
                    .lookupClass();
            return (Loops) loops.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The generated loops cannot be loaded", e);
        }
    }

    private static void finish(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }
}
