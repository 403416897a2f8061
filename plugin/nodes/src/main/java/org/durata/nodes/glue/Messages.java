package org.durata.nodes.glue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.knime.core.node.message.Message;
import org.knime.core.node.message.MessageBuilder;

/** Durata's messages, which say what is wrong and then what to do, in the parts that KNIME shows separately. */
final class Messages {
    /** A last sentence that is an order or a question. Any other stays in the summary, so nothing is ever lost. */
    private static final Pattern ADVICE = Pattern.compile(
            "(?<=[.?]) ((?:Add|Are|Check|Choose|Compare|Connect|Convert|Copy|Correct|Exchange|Express|Fill|Fit|Give|If so,|Is"
                    + "|Leave|Lower|Merge|Name|Raise|Remove|Rescale|Round|Score|Set|Swap|Try|Update|Use|Widen) (?:(?![.?] ).)*)$");

    private Messages() {}

    /** Several texts stay whole, as their advice would not say which it belongs to. */
    static Message of(List<String> texts, NamedRows rows) {
        String text = String.join("\n", texts);
        MessageBuilder message = Message.builder().withSummary(text);
        Matcher advice = ADVICE.matcher(text);
        if (texts.size() == 1 && advice.find() && !isInQuotes(text, advice.start())) {
            message.withSummary(text.substring(0, advice.start())).addResolutions(advice.group(1));
        }
        texts.forEach(each -> rows.addIssue(each, message));
        return message.build().orElseThrow();
    }

    private static boolean isInQuotes(String text, int position) {
        return text.chars().limit(position).filter(letter -> letter == '"').count() % 2 == 1;
    }
}
