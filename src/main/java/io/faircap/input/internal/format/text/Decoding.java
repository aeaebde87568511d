package io.faircap.input.internal.format.text;

import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.WarningKind;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file's bytes as text: by its byte-order mark, else by {@code encoding:}, else as what they look like. */
public final class Decoding {
    /** A file taken for UTF-8 is not; this can show on any line, and reading starts again. */
    public static final class NotUtf8 extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final List<Map.Entry<String, String>> MARKS = List.of(
            Map.entry("\u00ef\u00bb\u00bf", "UTF-8"),
            Map.entry("\u00ff\u00fe\0\0", "UTF-32LE"),
            Map.entry("\0\0\u00fe\u00ff", "UTF-32BE"),
            Map.entry("\u00ff\u00fe", "UTF-16LE"),
            Map.entry("\u00fe\u00ff", "UTF-16BE"));

    final Origin origin;
    private final Bytes bytes;
    private Charset charset = StandardCharsets.UTF_8;
    private int markLength;
    private Certainty certainty = Certainty.HOPED;

    private enum Certainty {
        KNOWN,
        HOPED,
        /** UTF-8, with other bytes here and there. */
        MIXED,
        GUESSED
    }

    public Decoding(Bytes bytes, Origin origin, @Nullable String stated) throws IOException {
        this.bytes = bytes;
        this.origin = origin;
        Charset named = stated == null ? null : named(stated, origin);
        String start;
        try (InputStream stream = bytes.open()) {
            start = new String(stream.readNBytes(256), StandardCharsets.ISO_8859_1);
        }
        for (Map.Entry<String, String> mark : MARKS) {
            if (start.startsWith(mark.getKey())) {
                charset = Charset.forName(mark.getValue());
                markLength = mark.getKey().length();
                certainty = charset.equals(StandardCharsets.UTF_8) ? Certainty.HOPED : Certainty.KNOWN;
                return;
            }
        }
        Charset unmarked = named == null || named.equals(StandardCharsets.UTF_16) ? unmarkedUtf16(start) : null;
        if (unmarked != null || named != null) {
            charset = Objects.requireNonNullElse(unmarked, named);
            certainty = Certainty.KNOWN;
        }
    }

    /** Goes over to the next best decoding, for a file that is not UTF-8 throughout. */
    public void survey(Remarks remarks) throws IOException {
        EncodingSurvey survey = EncodingSurvey.of(bytes);
        certainty = markLength > 0 || survey.isMostlyUtf8() ? Certainty.MIXED : Certainty.GUESSED;
        if (certainty == Certainty.MIXED) {
            remarks.warn(
                    WarningKind.SPELLING,
                    origin.at(survey.firstBadLine) + ": the file is UTF-8, but "
                            + Origin.quote(survey.firstBadWord(MixedUtf8.WESTERN))
                            + " is not, and its odd bytes were taken as Windows-1252. Correct it, or name the file's encoding: if it has another.");
        } else if (survey.looksWestern()) {
            charset = MixedUtf8.WESTERN;
            remarks.readAs("the text is not UTF-8, and was taken as Windows-1252 (encoding: names another)");
        } else {
            // A table has too few words for any detector to be sure.
            charset = survey.detected().orElse(MixedUtf8.WESTERN);
            remarks.warn(
                    origin.at(survey.firstBadLine) + ": the text is not UTF-8. It was taken as " + charset.name()
                            + ", which gives " + Origin.quote(survey.firstBadWord(charset))
                            + ". If that reads right, confirm it with encoding: '" + charset.name()
                            + "'. If not, name the file's own, such as 'windows-1250', 'windows-1251', 'GBK', 'Big5', 'Shift_JIS' or 'EUC-KR'.");
        }
    }

    private static Charset named(String name, Origin origin) {
        try {
            return Charset.forName(name.equalsIgnoreCase("utf-8-sig") ? "UTF-8" : name);
        } catch (IllegalArgumentException unknown) {
            throw origin.refusal(
                    0,
                    "there is no encoding '" + name + "'. Write one such as encoding: 'UTF-8',"
                            + " 'UTF-16', 'windows-1252' or 'Shift_JIS'.");
        }
    }

    /** Digits and Latin letters leave every other byte of UTF-16 zero. */
    private static @Nullable Charset unmarkedUtf16(String start) {
        int[] zeros = new int[2];
        for (int at = 0; at < start.length(); at++) {
            zeros[at % 2] += start.charAt(at) == 0 ? 1 : 0;
        }
        if (4 * Math.abs(zeros[0] - zeros[1]) <= start.length()) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** Whether the bytes are to be UTF-8 throughout. */
    boolean isStrictUtf8() {
        return charset.equals(StandardCharsets.UTF_8) && (certainty == Certainty.KNOWN || certainty == Certainty.HOPED);
    }

    /** Without the byte-order mark. */
    InputStream openBytes() throws IOException {
        InputStream stream = bytes.open();
        try {
            stream.skipNBytes(markLength);
        } catch (IOException problem) {
            stream.close();
            throw problem;
        }
        return stream;
    }

    Reader reader(InputStream stream) {
        // A reader given a decoder reports bad bytes, where one given a charset replaces them.
        return switch (certainty) {
            case GUESSED -> new InputStreamReader(stream, charset);
            case MIXED -> new InputStreamReader(stream, new MixedUtf8());
            case KNOWN, HOPED -> new InputStreamReader(stream, charset.newDecoder());
        };
    }

    RuntimeException failure() {
        return certainty == Certainty.HOPED
                ? new NotUtf8()
                : origin.refusal(
                        "is not " + charset.name()
                                + " text throughout. It is damaged, or has another encoding. Without encoding:, faircap says what it looks like.");
    }
}
