package org.focalis.core.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What an analysis says of itself, once. The command line, the desktop's form, validation, the manual's tables and the
 * provenance all come from it. Its id is that of its extension.
 */
public final class Declaration {
    private final String title;
    private final String method;
    private final List<String> citations;
    private final List<Parameter<?>> parameters;
    private final List<Need> needs;
    private final List<Evidence> evidence;
    private final List<Preset> presets;
    private final Map<String, String> evidenceSettings;

    private Declaration(
            String title,
            String method,
            List<String> citations,
            List<Parameter<?>> parameters,
            List<Need> needs,
            List<Evidence> evidence,
            List<Preset> presets,
            Map<String, String> evidenceSettings) {
        this.title = title;
        this.method = method;
        this.citations = citations;
        this.parameters = parameters;
        this.needs = needs;
        this.evidence = evidence;
        this.presets = presets;
        this.evidenceSettings = evidenceSettings;
    }

    /** @param method a paragraph for the report's methods */
    public static Declaration of(String title, String method) {
        return new Declaration(title, method, List.of(), List.of(), List.of(), List.of(), List.of(), Map.of());
    }

    public Declaration citing(String... papers) {
        return new Declaration(title, method, List.of(papers), parameters, needs, evidence, presets, evidenceSettings);
    }

    public Declaration taking(Parameter<?>... declared) {
        if (Arrays.stream(declared).map(Parameter::name).distinct().count() < declared.length) {
            throw new IllegalArgumentException("Two parameters of '" + title + "' share a name");
        }
        return new Declaration(title, method, citations, List.of(declared), needs, evidence, presets, evidenceSettings);
    }

    public Declaration needing(Need... declared) {
        return new Declaration(
                title, method, citations, parameters, List.of(declared), evidence, presets, evidenceSettings);
    }

    public Declaration giving(Evidence... declared) {
        return new Declaration(
                title, method, citations, parameters, needs, List.of(declared), presets, evidenceSettings);
    }

    /** Call it after {@link #taking}, whose parameters the values are checked against. */
    public Declaration offering(Preset... declared) {
        Arrays.stream(declared).forEach(preset -> Settings.of(parameters, preset.values()));
        return new Declaration(
                title, method, citations, parameters, needs, evidence, List.of(declared), evidenceSettings);
    }

    /** Values that take the defaults' place when it runs as a line of evidence, such as a sample that keeps it short. */
    public Declaration asEvidence(Map<String, String> values) {
        Settings.of(parameters, values);
        return new Declaration(title, method, citations, parameters, needs, evidence, presets, Map.copyOf(values));
    }

    public String title() {
        return title;
    }

    public String method() {
        return method;
    }

    public List<String> citations() {
        return citations;
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }

    public List<Need> needs() {
        return needs;
    }

    /** The lines of evidence that it offers to {@code localise}. */
    public List<Evidence> evidence() {
        return evidence;
    }

    public List<Preset> presets() {
        return presets;
    }

    public Map<String, String> evidenceSettings() {
        return evidenceSettings;
    }
}
