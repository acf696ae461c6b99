package org.focalis.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.focalis.core.InputException;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.report.ReportFormat;
import org.focalis.engine.Catalog;
import org.focalis.engine.SiteBundles;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The top command, and the one place that turns failures into messages and exit codes. */
@Command(
        name = "focalis",
        header = "Focalis: evidence of where seizures come from, out of intracranial EEG.",
        customSynopsis = {
            "focalis [FILE or STUDY]    open the desktop",
            "       focalis COMMAND [OPTIONS]  run a command"
        },
        subcommands = {
            DemoCommand.class,
            LocaliseCommand.class,
            RunCommand.class,
            TrainCommand.class,
            CohortCommand.class,
            InfoCommand.class,
            ListCommand.class,
            DescribeCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            CompareCommand.class,
            VerifyCommand.class,
            BatchCommand.class,
            RecordCommand.class,
            PluginsCommand.class,
            SimulateCommand.class,
            WorkCommand.class
        },
        optionListHeading = "%nOptions:%n",
        commandListHeading = "%nCommands:%n",
        footer = {
            "",
            "Start with 'focalis demo'. 'focalis COMMAND --help' explains a command.",
            "Exit codes: 0 success, 2 wrong input or usage, 1 a fault in Focalis.",
            "",
            ReportFormat.DISCLAIMER
        })
final class Focalis implements Callable<Integer> {
    private static final int FAULT = 1;
    private static final int WRONG_INPUT = 2;
    private static final int INTERRUPTED = 130;

    @Parameters(paramLabel = "FILE", arity = "0..*", hidden = true)
    private List<String> words = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 101,
            description = "Show this help.")
    boolean help;

    @Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            order = 100,
            description = "Show the stack trace of a failure.")
    boolean verbose;

    @Option(names = "--version", description = "Show the version.")
    boolean version;

    final Console console;

    private final Desktop desktop;
    private final Set<String> commands = new LinkedHashSet<>();
    private @Nullable Catalog catalog;

    Focalis(Console console, Desktop desktop) {
        this.console = console;
        this.desktop = desktop;
    }

    Catalog catalog() {
        if (catalog == null) {
            catalog = Catalog.installed(console::warning);
        }
        return catalog;
    }

    int execute(String[] arguments) {
        CommandLine line = new CommandLine(this)
                .setOut(console.out)
                .setErr(console.err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30)
                .setParameterExceptionHandler((problem, given) -> misuse(problem))
                .setExecutionExceptionHandler((problem, command, parsed) -> failure(problem));
        line.registerConverter(
                Double.class,
                text -> Numbers.parseTyped(text)
                        .orElseThrow(() ->
                                new CommandLine.TypeConversionException(Words.quoted(text) + " is not a number")));
        line.getSubcommands().forEach((name, command) -> {
            if (!command.getCommandSpec().usageMessage().hidden()) {
                commands.add(name);
            }
        });
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec()
                        .usageMessage()
                        .sortOptions(false)
                        .abbreviateSynopsis(true)
                        .descriptionHeading("%n")
                        .parameterListHeading("%n")
                        .optionListHeading("%nOptions:%n"));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError | LinkageError | StackOverflowError e) {
            return failure(e);
        }
    }

    @Override
    public Integer call() throws Exception {
        if (version) {
            console.print("Focalis " + FrameworkUtil.getBundle(Focalis.class).getVersion());
            return 0;
        }
        Optional<Path> file = words.stream().findFirst().map(Path::of);
        if (file.isPresent() && !Files.exists(file.get())) {
            throw unknownWord(words.getFirst());
        } else if (words.size() > 1) {
            throw new InputException("the desktop opens one file at a time", "Give one file, or put a command first");
        }
        desktop.open(file);
        return 0;
    }

    private InputException unknownWord(String word) {
        return new InputException(
                Words.quoted(word) + " is neither a command nor a file",
                Words.suggestion(word, commands) + "'focalis --help' lists the commands");
    }

    private int misuse(ParameterException problem) {
        if (!words.isEmpty() && !Files.exists(Path.of(words.getFirst()))) {
            return failure(unknownWord(words.getFirst()));
        }
        String hint = problem instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption()
                ? Words.suggestion(
                        unmatched.getUnmatched().getFirst(),
                        problem.getCommandLine().getCommandSpec().optionsMap().keySet())
                : "";
        console.error(problem.getMessage() + ". " + hint + "See '"
                + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_INPUT;
    }

    private int failure(Throwable problem) {
        int code = switch (problem) {
            case InputException _ -> say(String.valueOf(problem.getMessage()), WRONG_INPUT);
            case CancellationException _ ->
                say(
                        "cancelled. No result was written; run and localise go on if the command is given again.",
                        INTERRUPTED);
            case OutOfMemoryError _ ->
                say("out of memory. Use fewer --threads, or allow more, as with FOCALIS_JAVA_OPTIONS=-Xmx8g.", FAULT);
            default ->
                say(
                        SiteBundles.culprit(problem)
                                        .map(bundle -> "a fault in the bundle " + bundle)
                                        .orElse("an internal fault")
                                + ": " + problem + ". Run again with --verbose and report what it prints.",
                        FAULT);
        };
        if (verbose) {
            problem.printStackTrace(console.err);
        }
        return code;
    }

    private int say(String message, int code) {
        console.error(message);
        return code;
    }
}
