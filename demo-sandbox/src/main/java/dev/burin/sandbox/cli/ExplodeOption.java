package dev.burin.sandbox.cli;

import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The option that takes an assembly apart. */
final class ExplodeOption {
    @Option(
            names = "--explode",
            arity = "0..1",
            paramLabel = "AMOUNT",
            preprocessor = WholeUnlessStated.class,
            description = "Take an assembly apart, by an amount from 0 to 1 (1).")
    @Nullable
    Double amount;

    /** Keeps a file's name that follows the option from being taken for its amount. */
    static final class WholeUnlessStated implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // The library's own type.
        public boolean preprocess(Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean attached = "=".equals(info.get("separator"));
            if (!attached && (rest.isEmpty() || !rest.peek().matches(Converters.NUMBER))) {
                rest.push("1");
            }
            return false;
        }
    }
}
