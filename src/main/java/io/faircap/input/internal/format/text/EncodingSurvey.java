package io.faircap.input.internal.format.text;

import io.faircap.internal.Chunks;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** The distinct words of a file that have bytes beyond ASCII, which are all the evidence of its encoding. */
final class EncodingSurvey {
    private static final int MOST_WORDS = 5000;
    private static final int LONGEST_WORD = 1000;
    /** The detector gives no answer on less. */
    private static final int LEAST_BYTES = 2000;

    private static final Pattern WESTERN_WORD =
            Pattern.compile("[\\x00-\\x7FÀ-ÿŠšŽžŒœ€£¥¢\\u00a0\\u00ad°§±µ²‘’‚“”„«»–—…•®©™‰ºª´·½]*");
    /** Other alphabets come out as whole runs of accented letters. */
    private static final Pattern FOREIGN_RUN =
            Pattern.compile("[^\\x00-\\x7F\\u00a0]{3}|(?<![A-Za-z])[^\\x00-\\x7F\\u00a0]{2}(?![A-Za-z])");

    /** The windows code pages that extend those which the detector names. */
    private static final Map<String, String> SUPERSETS = Map.of("SHIFT_JIS", "windows-31j", "EUC-KR", "x-windows-949");

    /** Each word's bytes as the characters of ISO 8859-1. */
    private final Set<String> words = new LinkedHashSet<>();

    private final List<String> badWords = new ArrayList<>();
    long firstBadLine;

    private EncodingSurvey() {}

    static EncodingSurvey of(Bytes bytes) throws IOException {
        EncodingSurvey survey = new EncodingSurvey();
        byte[] buffer = new byte[1 << 16];
        byte[] word = new byte[LONGEST_WORD];
        int length = 0;
        boolean high = false;
        long line = 1;
        byte previous = 0;
        try (InputStream stream = bytes.open()) {
            for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
                Chunks.stopIfInterrupted();
                for (int at = 0; at < read; at++) {
                    byte next = buffer[at];
                    // Digits and all above them can be the second half of an East Asian character.
                    boolean inWord = next < 0 || (next >= '0' && next != ';');
                    if (!inWord || length == word.length) {
                        if (high) {
                            survey.add(word, length, line);
                        }
                        length = 0;
                        high = false;
                    }
                    if (inWord) {
                        word[length++] = next;
                        high |= next < 0;
                    }
                    line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
                    previous = next;
                }
            }
        }
        if (high) {
            survey.add(word, length, line);
        }
        return survey;
    }

    private void add(byte[] bytes, int length, long line) {
        if (words.size() >= MOST_WORDS && !badWords.isEmpty()) {
            return;
        }
        String word = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
        boolean isNew = words.size() >= MOST_WORDS || words.add(word);
        if (isNew && !isText(word, StandardCharsets.UTF_8)) {
            firstBadLine = badWords.isEmpty() ? line : firstBadLine;
            badWords.add(word);
        }
    }

    private static boolean isText(String word, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(word.getBytes(StandardCharsets.ISO_8859_1)));
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }

    private static String decoded(String word, Charset charset) {
        return new String(word.getBytes(StandardCharsets.ISO_8859_1), charset);
    }

    /** Western text is never UTF-8 by chance, but a short word of an East Asian code page now and then is. */
    boolean isMostlyUtf8() {
        int good = words.size() - badWords.size();
        return good > badWords.size()
                || (good > 0
                        && badWords.stream()
                                .allMatch(word -> isWestern(word)
                                        || word.chars()
                                                        .filter(letter -> letter > 127)
                                                        .count()
                                                == 1))
                || (good == badWords.size() && detected().isEmpty());
    }

    boolean looksWestern() {
        return badWords.stream().allMatch(EncodingSurvey::isWestern);
    }

    private static boolean isWestern(String word) {
        String text = decoded(word, MixedUtf8.WESTERN);
        return WESTERN_WORD.matcher(text).matches()
                && !FOREIGN_RUN.matcher(text).find();
    }

    /** The detector's answer, if every word is text in it. */
    Optional<Charset> detected() {
        byte[] sample = (String.join(" ", words) + " ").getBytes(StandardCharsets.ISO_8859_1);
        UniversalDetector detector = new UniversalDetector();
        for (int fed = 0; fed < LEAST_BYTES; fed += sample.length) {
            detector.handleData(sample);
        }
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset()).stream()
                .flatMap(name -> Stream.of(name, SUPERSETS.getOrDefault(name, name)))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> words.stream().allMatch(word -> isText(word, charset)))
                .findFirst();
    }

    String firstBadWord(Charset charset) {
        return badWords.isEmpty() ? "" : decoded(badWords.get(0), charset);
    }
}
