package io.faircap.input.internal;

import io.faircap.FaircapException;
import io.faircap.internal.TemporaryFiles;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Arrays in a private temporary file, which lasts as long as any of them can be asked for. */
final class NumberFile {
    private static final int BLOCK = 1 << 13;
    private static final Cleaner CLEANER = Cleaner.create();

    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK * Double.BYTES).order(ByteOrder.nativeOrder());

    private long end;

    /** A channel would be closed for good by the first interruption. */
    private @Nullable RandomAccessFile file;

    synchronized Supplier<double[]> put(double[] values) {
        int count = values.length;

        long start = end;
        try {
            RandomAccessFile target = file();
            target.seek(start);
            for (int at = 0; at < count; at += BLOCK) {
                int size = Math.min(BLOCK, count - at);
                bytes.asDoubleBuffer().put(values, at, size);
                target.write(bytes.array(), 0, size * Double.BYTES);
            }
        } catch (IOException problem) {
            throw failure(problem);
        }
        end += (long) count * Double.BYTES;
        return () -> fill(new double[count], start);
    }

    private synchronized double[] fill(double[] values, long start) {
        try {
            RandomAccessFile source = file();
            source.seek(start);
            for (int at = 0; at < values.length; at += BLOCK) {
                int size = Math.min(BLOCK, values.length - at);
                source.readFully(bytes.array(), 0, size * Double.BYTES);
                bytes.asDoubleBuffer().get(values, at, size);
            }
            return values;
        } catch (IOException problem) {
            throw failure(problem);
        }
    }

    private RandomAccessFile file() throws IOException {
        if (file == null) {
            File path = TemporaryFiles.file(".nights").toFile();
            RandomAccessFile opened = new RandomAccessFile(path, "rw");
            file = opened;
            // Where an open file can lose its name, not even a crash leaves it behind.
            TemporaryFiles.remove(path.toPath());
            if (path.exists()) {
                Cleaner.Cleanable removal = CLEANER.register(this, () -> remove(opened, path));
                Runtime.getRuntime().addShutdownHook(new Thread(removal::clean));
            }
        }
        return file;
    }

    private static void remove(RandomAccessFile opened, File path) {
        try {
            opened.close();
            Files.delete(path.toPath());
        } catch (IOException ignored) {
            // There is nobody left to tell.
        }
    }

    private FaircapException failure(IOException problem) {
        return TemporaryFiles.failure(
                "The vectors take 8 bytes a number, less with from:, last: or sum:, and wait", problem);
    }
}
