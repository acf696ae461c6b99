package org.focalis.core.analysis;

import java.util.List;
import java.util.Optional;
import org.focalis.core.InputException;

/**
 * A setting, declared once as a constant and read with {@link Settings#get}.
 *
 * @param name lower case with underscores, as typed after {@code --set}
 * @param unit empty if it has none
 * @param defaultValue empty if the analysis works without it, or derives it from other settings
 */
public record Parameter<T>(String name, String help, String unit, Domain<T> domain, Optional<T> defaultValue) {
    public Parameter {
        if (!name.matches("[a-z][a-z0-9_]*")) {
            throw new IllegalArgumentException("A parameter's name is lower case with underscores; got '" + name + "'");
        }
        if (defaultValue.isPresent()
                && domain.parse(domain.format(defaultValue.get())).isEmpty()) {
            throw new IllegalArgumentException("The default of '" + name + "' is not " + domain.description());
        }
    }

    public static Parameter<Double> real(String name, double min, double max, String help) {
        return of(name, new Domain.Real(min, max), help);
    }

    public static Parameter<Integer> whole(String name, int min, int max, String help) {
        return of(name, new Domain.Whole(min, max), help);
    }

    /** The first option is the default. */
    public static Parameter<String> choice(String name, List<String> options, String help) {
        return of(name, new Domain.Choice(options), help).byDefault(options.get(0));
    }

    public static <T> Parameter<T> of(String name, Domain<T> domain, String help) {
        return new Parameter<>(name, help, "", domain, Optional.empty());
    }

    public Parameter<T> in(String value) {
        return new Parameter<>(name, help, value, domain, defaultValue);
    }

    public Parameter<T> byDefault(T value) {
        return new Parameter<>(name, help, unit, domain, Optional.of(value));
    }

    /** The default as the user would type it; empty if there is none. */
    public String defaultText() {
        return defaultValue.map(domain::format).orElse("");
    }

    /** @throws InputException if the text is no value of this parameter */
    public T parse(String text) {
        String allowed = domain.description() + (unit.isEmpty() ? "" : " (" + unit + ")");
        return domain.parse(text.strip())
                .orElseThrow(() ->
                        new InputException("the parameter " + name + " cannot be '" + text + "'", "Give " + allowed));
    }
}
