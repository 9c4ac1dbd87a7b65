package org.primed.checker.internal.storage;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.ValCodec;

/**
 * The states that wait to be expanded: the rest of the current level, and the next. Blocks keep their order whether
 * they stay in memory or go to disk. Encoding, decoding and I/O happen in the caller's thread, outside the lock.
 */
public final class StateQueue implements AutoCloseable {
    /** What a state is taken to weigh until the queue is long enough for a measurement to be worth its time. */
    private static final long UNMEASURED_BYTES = 16 << 10;
    /** Objects take about this many times the room of their encoding. */
    private static final int HEAP_PER_ENCODED_BYTE = 6;
    private static final int ROW_OVERHEAD = 24;
    private static final long STATES_BETWEEN_MEASUREMENTS = 1 << 17;

    private final RunFolder folder;
    private final long bytes;
    private final Supplier<ValCodec> codecs;
    private Level current = new Level();
    private Level next = new Level();
    private long heldStates;
    private long stateBytes = UNMEASURED_BYTES;
    private long addedSinceMeasurement;
    private boolean measured;

    StateQueue(RunFolder folder, long bytes, Supplier<ValCodec> codecs) {
        this.folder = folder;
        this.bytes = bytes;
        this.codecs = codecs;
    }

    /** Adds to the next level. */
    public void add(Block.Held block) {
        if (holdUnmeasured(block)) {
            return;
        }
        byte[] encoded = encode(block);
        SpilledBlock spilled = holdOrReserve(block, encoded.length);
        if (spilled != null) {
            spilled.file().write(ByteBuffer.wrap(encoded), spilled.position());
        }
    }

    /** From the current level: at most {@code most} states, or one whole spilled block; null when it is empty. */
    public synchronized @Nullable Block take(int most) {
        Block block = current.blocks.poll();
        if (block instanceof Block.Held held) {
            if (held.size() > most) {
                current.blocks.addFirst(held.part(most, held.size()));
                block = held.part(0, most);
            }
            heldStates -= block.size();
        }
        if (block != null) {
            current.states -= block.size();
        }
        return block;
    }

    /** The first block of either level, which stays queued. */
    public synchronized @Nullable Block peek() {
        return (current.blocks.isEmpty() ? next : current).blocks.peek();
    }

    /** Returns states that were taken and not expanded. */
    public synchronized void putBack(Block.Held block) {
        current.blocks.addFirst(block);
        current.states += block.size();
        heldStates += block.size();
    }

    /** A taken block must be loaded before the level advances. */
    public Block.Held load(Block block) {
        return block instanceof Block.Held held ? held : decode(block.firstId(), encode(block));
    }

    /** The states left in the current level. */
    public synchronized long remaining() {
        return current.states;
    }

    public synchronized long size() {
        return current.states + next.states;
    }

    /** Makes the next level the current one, which must be empty. */
    public synchronized void advance() {
        Level done = current;
        done.close();
        current = next;
        next = done;
    }

    @Override
    public synchronized void close() {
        current.close();
        next.close();
    }

    /** The current level's blocks, then the next's. */
    synchronized List<List<Block>> levels() {
        return List.of(List.copyOf(current.blocks), List.copyOf(next.blocks));
    }

    byte[] encode(Block block) {
        return block instanceof Block.Held held ? codecs.get().encode(held.asList()) : ((SpilledBlock) block).bytes();
    }

    Block.Held decode(long firstId, byte[] encoded) {
        return new Block.Held(firstId, codecs.get().decode(encoded).toArray(new Val[0][]));
    }

    private synchronized boolean holdUnmeasured(Block.Held block) {
        addedSinceMeasurement += block.size();
        boolean stale = measured && addedSinceMeasurement > STATES_BETWEEN_MEASUREMENTS;
        return !stale && hold(block);
    }

    private synchronized @Nullable SpilledBlock holdOrReserve(Block.Held block, int length) {
        measured = true;
        addedSinceMeasurement = 0;
        stateBytes = ROW_OVERHEAD + (long) Integer.BYTES * block.row(0).length
                + (long) length * HEAP_PER_ENCODED_BYTE / block.size();
        if (hold(block)) {
            return null;
        }
        if (next.file == null) {
            next.file = folder.newScratchFile();
        }
        var spilled = new SpilledBlock(block.firstId(), block.size(), next.file, next.fileLength, length);
        next.fileLength += length;
        next.add(spilled);
        return spilled;
    }

    private boolean hold(Block.Held block) {
        if ((heldStates + block.size()) * stateBytes > bytes) {
            return false;
        }
        heldStates += block.size();
        next.add(block);
        return true;
    }

    private static final class Level {
        private final ArrayDeque<Block> blocks = new ArrayDeque<>();
        private long states;
        private @Nullable DiskFile file;
        private long fileLength;

        void add(Block block) {
            blocks.add(block);
            states += block.size();
        }

        void close() {
            blocks.clear();
            states = 0;
            fileLength = 0;
            if (file != null) {
                file.close();
                file = null;
            }
        }
    }
}
