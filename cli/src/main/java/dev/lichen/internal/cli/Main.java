package dev.lichen.internal.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.core.Version;
import dev.lichen.internal.core.text.Choices;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns its failures into one message and an exit status. */
@Command(
    name = "lichen",
    mixinStandardHelpOptions = true,
    description = "Assemble metaheuristics from parts, and find out which parts earn their place.",
    footer = "%nExit status: 0 done, 1 something failed while running, 2 the input is wrong.")
public final class Main {
  private static final int FAILED = 1;
  private static final int WRONG_INPUT = 2;
  private static final int STOPPED = 130;
  private static final Duration PATIENCE_AFTER_CTRL_C = Duration.ofSeconds(7);

  private Main() {}

  public static void main(String[] args) {
    Thread worker = Thread.currentThread();
    CountDownLatch done = new CountDownLatch(1);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  worker.interrupt();
                  if (!Uninterruptibles.awaitUninterruptibly(done, PATIENCE_AFTER_CTRL_C)) {
                    System.err.println("lichen: stopped");
                  }
                }));
    int status = run(args, System.in, utf8(FileDescriptor.out), utf8(FileDescriptor.err));
    done.countDown();
    System.exit(status);
  }

  /** Runs a command line, and returns its exit status. */
  public static int run(String[] args, InputStream in, PrintWriter out, PrintWriter err) {
    boolean debug = List.of(args).contains("--debug");
    try {
      CommandLine line =
          commandLine(args, new Terminal(in, out, err, List.of(args))).setOut(out).setErr(err);
      int status =
          line.setExecutionExceptionHandler((e, command, parsed) -> complain(e, debug, out, err))
              .setParameterExceptionHandler(
                  (e, arguments) -> complain(new InputException(advice(e), e), debug, out, err))
              .execute(args);
      return out.checkError() && status == 0
          ? complain(new RunException("cannot write to standard output"), debug, out, err)
          : status;
    } catch (InputException | OutOfMemoryError e) {
      return complain(e, debug, out, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static Map<String, Supplier<Subcommand>> commands(Terminal terminal) {
    Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
    commands.put("run", RunCommand::new);
    commands.put("ablate", AblateCommand::new);
    commands.put("solve", SolveCommand::new);
    commands.put("inspect", InspectCommand::new);
    commands.put("reproduce", ReproduceCommand::new);
    commands.put("audit", AuditCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("tune", TuneCommand::new);
    commands.put("list", ListCommand::new);
    commands.put("describe", DescribeCommand::new);
    commands.put("eval", EvalCommand::new);
    commands.put("report", ReportCommand::new);
    commands.put("export", ExportCommand::new);
    commands.put("merge", MergeCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("new-plugin", NewPluginCommand::new);
    commands.put(
        "completion",
        () -> new CompletionCommand(() -> commandLine(new String[] {"--help"}, terminal)));
    return commands;
  }

  // Reading a command's options takes picocli a while, so only the one in use is set up.
  private static CommandLine commandLine(String[] args, Terminal terminal) {
    Map<String, Supplier<Subcommand>> commands = commands(terminal);
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().retainAll(Set.of(args[0]));
    } else if (args.length == 0 || !args[0].startsWith("-")) {
      throw args.length == 0
          ? new InputException(
              "which command?"
                  + Choices.advice("", commands.keySet())
                  + " `lichen --help` says what they do.")
          : Choices.unknown("command", args[0], commands.keySet());
    }
    CommandLine line = new CommandLine(new Main());
    commands.forEach((name, command) -> line.addSubcommand(name, command.get().on(terminal)));
    line.getCommandSpec().version("lichen " + Version.WITH_COMMIT);
    return line.setExpandAtFiles(false).setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(26);
  }

  private static String advice(ParameterException e) {
    CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String option = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      return "unknown option '"
          + option
          + "'."
          + Choices.advice(
              option, command.options().stream().map(known -> known.longestName()).toList());
    }
    return e.getMessage() + ". See `" + command.qualifiedName() + " --help`.";
  }

  private static int complain(Throwable failure, boolean debug, PrintWriter out, PrintWriter err) {
    out.flush();
    boolean expected =
        failure instanceof InputException
            || failure instanceof RunException
            || failure instanceof CancellationException;
    if (failure instanceof OutOfMemoryError) {
      err.println(
          "lichen: out of memory. Use fewer threads, or give Java more, as in LICHEN_JAVA_OPTS=-Xmx8g.");
    } else {
      err.println(
          "lichen: "
              + (expected
                  ? failure.getMessage()
                  : "unexpected failure: " + failure + ". Add --debug for the stack trace."));
    }
    if (debug) {
      failure.printStackTrace(err);
    }
    return failure instanceof InputException
        ? WRONG_INPUT
        : failure instanceof CancellationException ? STOPPED : FAILED;
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(
        new ControlCharacterFilter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
        true);
  }
}
