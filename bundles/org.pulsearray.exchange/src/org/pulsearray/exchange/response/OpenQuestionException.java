package org.pulsearray.exchange.response;

import org.pulsearray.model.io.InputException;

/** An import that cannot go on without an answer, or without a better one. Its caller adds how to give it. */
public final class OpenQuestionException extends InputException {
    private final Question question;

    OpenQuestionException(Question question, String message) {
        super(message);
        this.question = question;
    }

    public Question question() {
        return question;
    }
}
