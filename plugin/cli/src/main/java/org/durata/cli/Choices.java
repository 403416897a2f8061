package org.durata.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.durata.analysis.table.Names;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Lets every option that takes an enum spell its constants in lower case with hyphens, such as pseudo-bayes. */
final class Choices {
    private Choices() {}

    static void register(CommandLine line) {
        for (CommandLine command : line.getSubcommands().values()) {
            for (OptionSpec option : command.getCommandSpec().options()) {
                Arrays.stream(option.auxiliaryTypes()).filter(Class::isEnum).forEach(type -> register(command, type));
            }
        }
    }

    private static <T> void register(CommandLine command, Class<T> type) {
        command.registerConverter(type, text -> Arrays.stream(type.getEnumConstants())
                .filter(constant -> spelling(constant).replace("-", "").equalsIgnoreCase(text.replaceAll("[-_]", "")))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException(Names.quote(text) + " is not one of "
                        + Arrays.stream(type.getEnumConstants())
                                .map(Choices::spelling)
                                .collect(Collectors.joining(", ")))));
    }

    private static String spelling(Object constant) {
        return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
