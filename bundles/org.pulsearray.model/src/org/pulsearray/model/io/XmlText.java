package org.pulsearray.model.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Decodes an XML file as editors leave it. They change the encoding without touching the declaration, so a byte-order
 * mark comes first. A byte that does not fit is an error on its own line, never a guess.
 */
final class XmlText extends Reader {
    private static final int BUFFER = 1 << 14;
    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer characters = CharBuffer.allocate(BUFFER).flip();
    private int line = 1;
    private int skippedLines;
    private boolean started;
    private boolean exhausted;

    XmlText(InputStream stream) throws IOException {
        in = new BufferedInputStream(stream);
        in.mark(BUFFER);
        decoder = charsetOf(in.readNBytes(256)).newDecoder();
        in.reset();
    }

    Charset charset() {
        return decoder.charset();
    }

    /** The line that decoding has reached. */
    int line() {
        return line;
    }

    /** The blank lines before the declaration, which the parser never sees. */
    int skippedLines() {
        return skippedLines;
    }

    boolean isBlank() {
        return !started;
    }

    /** Whether the parser has asked for text past the end. */
    boolean isExhausted() {
        return exhausted;
    }

    @Override
    @NonNullByDefault({})
    public int read(char[] target, int offset, int length) throws IOException {
        while (characters.hasRemaining() || decodeMore()) {
            char first = characters.get(characters.position());
            started |= first != '\uFEFF' && !Character.isWhitespace(first);
            if (started) {
                int count = Math.min(length, characters.remaining());
                characters.get(target, offset, count);
                return count;
            }
            skippedLines += characters.get() == '\n' ? 1 : 0;
        }
        exhausted = true;
        return -1;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean decodeMore() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        boolean last = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
        CoderResult result = decoder.decode(bytes, characters.clear(), last);
        characters.flip();
        line += (int) characters.chars().filter(character -> character == '\n').count();
        if (result.isError()) {
            throw new CharacterCodingException();
        }
        return characters.hasRemaining();
    }

    private static Charset charsetOf(byte[] head) {
        String hex = HexFormat.of().formatHex(head);
        if (hex.startsWith("efbbbf")) {
            return StandardCharsets.UTF_8;
        }
        if (hex.startsWith("fffe0000")) {
            return StandardCharsets.UTF_32LE;
        }
        if (hex.startsWith("0000feff")) {
            return StandardCharsets.UTF_32BE;
        }
        if (hex.startsWith("fffe") || hex.startsWith("3c00")) {
            return StandardCharsets.UTF_16LE;
        }
        if (hex.startsWith("feff") || hex.startsWith("003c")) {
            return StandardCharsets.UTF_16BE;
        }
        var declared = DECLARED.matcher(new String(head, StandardCharsets.ISO_8859_1));
        // A declaration that reads as single bytes is not in UTF-16, whatever it says.
        return declared.find() && !declared.group(1).matches("(?i)utf-?(16|32).*")
                ? Charset.forName(declared.group(1), StandardCharsets.UTF_8)
                : StandardCharsets.UTF_8;
    }
}
