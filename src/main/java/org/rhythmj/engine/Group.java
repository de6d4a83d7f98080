package org.rhythmj.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.rhythmj.kernel.Kernel;
import org.rhythmj.model.Clock;

/** One population of every network of a batch, laid out in blocks. */
final class Group {
    final List<DrawnPopulation> members;
    final List<Block> blocks = new ArrayList<>();

    /** Where each member's cells begin; the last entry is the number of all cells. */
    final int[] first;

    /** Blocks have the wanted size only where that can change no result. Otherwise they are cut alike in any batch. */
    Group(List<DrawnPopulation> members, Shape shape, Clock clock, boolean anyVoltage, int wantedSize) {
        this.members = members;
        CellProgram program = program(members, shape, anyVoltage);
        int blockSize =
                members.stream().allMatch(drawn -> drawn.inputs.canBeCutAnywhere()) ? wantedSize : Kernel.CAPACITY;
        first = new int[members.size() + 1];
        for (int member = 0; member < members.size(); member++) {
            int size = members.get(member).population.size();
            for (int cell = 0; cell < size; cell += blockSize) {
                int count = Math.min(blockSize, size - cell);
                if (blocks.isEmpty() || blocks.get(blocks.size() - 1).size() + count > blockSize) {
                    blocks.add(new Block(program, clock, first[member] + cell));
                }
                blocks.get(blocks.size() - 1).add(member, members.get(member), cell, count);
            }
            first[member + 1] = first[member] + size;
        }
    }

    static CellProgram program(List<DrawnPopulation> members, Shape shape, boolean anyVoltage) {
        Set<String> shared = new HashSet<>();
        for (String row : shape.invariants()) {
            if (isShared(row, members)) {
                shared.add(row);
            }
        }
        return CellProgram.of(new CellProgram.Variant(shape, shared, anyVoltage));
    }

    private static boolean isShared(String row, List<DrawnPopulation> members) {
        double first = Objects.requireNonNull(members.get(0).inputs.rows.get(row))[0];
        for (DrawnPopulation member : members) {
            for (double value : Objects.requireNonNull(member.inputs.rows.get(row))) {
                if (Double.compare(value, first) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    int size() {
        return first[first.length - 1];
    }

    int offset(String row) {
        return blocks.get(0).program.kernel.offset(row);
    }
}
