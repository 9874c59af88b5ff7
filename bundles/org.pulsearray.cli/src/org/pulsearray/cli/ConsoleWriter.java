package org.pulsearray.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Standard output or error. It spells out the symbols that the console cannot show, and remembers a failed write, which
 * Java's own streams hide.
 */
final class ConsoleWriter extends Writer {
    private static final Map<Character, String> SPELLINGS = Stream.of(
                    "θ=theta,φ=phi,Φ=Phi,ω=omega,Ω=ohm,ν=nu,ξ=xi,π=pi,σ=sigma,τ=tau,α=alpha,β=beta,ψ=psi,λ=lambda",
                    "°= deg,−=-,–=-,·=*,×=x,±=+/-,≤=<=,≥=>=,∞=inf,√=sqrt ,²=^2,³=^3,½=1/2,…=...,→=->,›=>,⊥=_perp",
                    "µ=u,μ=u,′=',″=\",’=',“=\",”=\"")
            .flatMap(line -> Stream.of(line.split(",")))
            .collect(Collectors.toMap(entry -> entry.charAt(0), entry -> entry.substring(2)));

    private final Writer out;
    private final CharsetEncoder shown;
    private @Nullable IOException failure;

    /** How much longer spelling has made this line. Gaps between columns give it back, so that tables stay aligned. */
    private int surplus;

    private int spaces;

    private ConsoleWriter(Writer out, Charset shown) {
        this.out = out;
        this.shown = shown.newEncoder();
    }

    /** In an ASCII locale the launcher runs Java in UTF-8, for the sake of file names, and says so in a property. */
    static ConsoleWriter of(FileDescriptor stream, Charset encoding) {
        return new ConsoleWriter(
                new OutputStreamWriter(new FileOutputStream(stream), encoding),
                Boolean.getBoolean("pulsearray.ascii") ? StandardCharsets.US_ASCII : encoding);
    }

    Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    @NonNullByDefault({})
    public void write(char[] text, int start, int length) {
        var spelled = new StringBuilder();
        for (int i = start; i < start + length; i++) {
            char letter = text[i];
            spaces = letter == ' ' ? spaces + 1 : 0;
            String spelling = SPELLINGS.get(letter);
            if (spelling != null && !shown.canEncode(letter)) {
                spelled.append(spelling);
                surplus += spelling.length() - 1;
            } else if (spaces > 2 && surplus > 0) {
                surplus--;
            } else {
                spelled.append(letter);
                surplus = letter == '\n' || letter == '\r' ? 0 : surplus;
            }
        }
        try {
            out.write(spelled.toString());
        } catch (IOException cause) {
            failure = cause;
        }
    }

    @Override
    public void flush() {
        try {
            out.flush();
        } catch (IOException cause) {
            failure = cause;
        }
    }

    @Override
    public void close() {
        flush();
    }
}
