package io.faircap.input.internal.format;

import io.faircap.input.internal.format.text.Bytes;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The content of .gz and .zip files, streamed under the limit on unpacked size. Nothing is written to disk. */
record Archives(Path path, Origin origin, Limits limits) {
    private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(csv|tsv)");

    /** In place of a checksum, for a stream that checks itself as GZIPInputStream does and ZipFile does not. */
    private static final long UNCHECKED = -1;

    Bytes gzip() {
        return () -> {
            InputStream packed = Files.newInputStream(path);
            try {
                return new Unpacked(new GZIPInputStream(packed, 1 << 16), UNCHECKED);
            } catch (IOException problem) {
                packed.close();
                throw problem;
            }
        };
    }

    boolean isWorkbook() throws IOException {
        try (ZipFile zip = open()) {
            return zip.getEntry("[Content_Types].xml") != null;
        }
    }

    Bytes onlyTable(Remarks remarks) throws IOException {
        List<String> files = fileNames();
        if (files.contains("content.xml") && files.contains("mimetype")) {
            throw origin.refusal("is an OpenDocument file. Save the table as CSV or .xlsx.");
        }
        List<String> tables = files.size() == 1
                ? files
                : files.stream().filter(TABLE_NAME.asMatchPredicate()).toList();
        if (tables.size() != 1) {
            throw origin.refusal("must hold one CSV file, but its files are " + Phrases.list(files)
                    + ". Unpack it, and name the one you mean.");
        }
        String name = tables.get(0);
        if (files.size() > 1) {
            remarks.leftOut("the archive's files other than " + name);
        }
        return () -> {
            ZipFile zip = open();
            ZipEntry entry = zip.getEntry(name);
            return new Unpacked(zip.getInputStream(entry), entry.getCrc()) {

                @Override
                public void close() throws IOException {
                    zip.close();
                }
            };
        };
    }

    /** Unpacks every part into nothing: the sizes that an archive declares may be false, and its parts damaged. */
    void checkWhole() throws IOException {
        try (ZipFile zip = open()) {
            long total = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (Unpacked part = new Unpacked(zip.getInputStream(entry), entry.getCrc())) {
                    part.count = total;
                    total += part.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
    }

    List<String> fileNames() throws IOException {
        try (ZipFile zip = open()) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.endsWith("/") && !name.startsWith("__MACOSX/") && !name.endsWith(".DS_Store"))
                    .toList();
        }
    }

    // Names that are not flagged as UTF-8 may be in any code page; this one accepts every byte.
    private ZipFile open() throws IOException {
        try {
            return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        } catch (IllegalArgumentException badName) {
            throw new IOException(badName);
        }
    }

    private class Unpacked extends InputStream {
        private final InputStream content;
        private final long expectedSum;

        private final CRC32 sum = new CRC32();
        private long count;

        Unpacked(InputStream content, long expectedSum) {
            this.expectedSum = expectedSum;
            this.content = content;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            Chunks.stopIfInterrupted();
            int read = content.read(buffer, offset, length);
            if (read < 0) {
                if (expectedSum != UNCHECKED && expectedSum != sum.getValue()) {
                    throw new ZipException("wrong checksum");
                }
                return read;
            }
            sum.update(buffer, offset, read);
            count += read;
            if (count > limits.unpackedBytes()) {
                throw origin.refusal("unpacks to more than " + Phrases.count(limits.unpackedBytes(), "byte")
                        + ". To read it, raise limits.unpackedBytes in the configuration.");
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            content.close();
        }
    }
}
