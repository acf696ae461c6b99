package org.focalis.core.analysis;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;

/** Checked values for a list of parameters. */
public final class Settings {
    private final List<Parameter<?>> parameters;
    private final Map<String, String> given;

    private Settings(List<Parameter<?>> parameters, Map<String, String> given) {
        this.parameters = parameters;
        this.given = given;
    }

    /**
     * @param typed texts by parameter name; a name's letter case and hyphens for underscores do not matter
     * @throws InputException for an unknown name or a value that is not allowed
     */
    public static Settings of(List<Parameter<?>> parameters, Map<String, String> typed) {
        Map<String, String> given = new HashMap<>();
        typed.forEach((key, text) -> {
            String name = key.strip().toLowerCase(Locale.ROOT).replace('-', '_');
            Parameter<?> parameter = parameters.stream()
                    .filter(candidate -> candidate.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> unknown(key, parameters));
            parameter.parse(text);
            given.put(name, text);
        });
        return new Settings(List.copyOf(parameters), given);
    }

    private static InputException unknown(String name, List<Parameter<?>> parameters) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        return new InputException(
                "there is no parameter '" + name + "'",
                names.isEmpty()
                        ? "Leave it out"
                        : Words.suggestion(name, names) + "The parameters are " + String.join(", ", names));
    }

    /** The user's value, else the default, which must then exist. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> new IllegalStateException(parameter.name() + " has no default"));
    }

    /** The user's value, else the default if there is one. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        if (!parameters.contains(parameter)) {
            throw new IllegalArgumentException("The parameter " + parameter.name() + " was not declared");
        }
        return Optional.ofNullable(given.get(parameter.name()))
                .map(parameter::parse)
                .or(parameter::defaultValue);
    }

    /** Every parameter's value as text, in the order of declaration; {@code n/a} where there is none. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        parameters.forEach(parameter -> texts.put(parameter.name(), text(parameter)));
        return texts;
    }

    private <T> String text(Parameter<T> parameter) {
        return find(parameter).map(parameter.domain()::format).orElse("n/a");
    }
}
