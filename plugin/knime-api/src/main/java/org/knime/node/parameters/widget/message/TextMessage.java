package org.knime.node.parameters.widget.message;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;
import org.knime.node.parameters.updates.StateProvider;

/** Declaration of a KNIME type. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface TextMessage {
    Class<? extends StateProvider<Optional<Message>>> value();

    /** Declaration of a KNIME type. */
    final class Message {
        public Message(String title, String description, MessageType type) {}
    }

    /** Declaration of a KNIME type. */
    enum MessageType {
        INFO
    }
}
