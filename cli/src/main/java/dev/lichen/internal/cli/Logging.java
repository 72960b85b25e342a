package dev.lichen.internal.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.nio.charset.StandardCharsets;

/**
 * Sends logs to standard error as plain lines. It is code because reading XML would slow every
 * start.
 */
public final class Logging extends ContextAwareBase implements Configurator {
  @Override
  public ExecutionStatus configure(LoggerContext context) {
    AppenderBase<ILoggingEvent> lines =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            String prefix =
                switch (event.getLevel().toInt()) {
                  case Level.ERROR_INT -> "error: ";
                  case Level.WARN_INT -> "warning: ";
                  default -> "";
                };
            System.err.writeBytes(
                (prefix
                        + ControlCharacterFilter.of(event.getFormattedMessage())
                        + System.lineSeparator())
                    .getBytes(StandardCharsets.UTF_8));
          }
        };
    lines.setContext(context);
    lines.start();
    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.WARN);
    root.addAppender(lines);
    // Its failures reach Lichen as exceptions, and get one clear message there.
    context.getLogger("org.sqlite").setLevel(Level.OFF);
    context.getLogger("dev.lichen").setLevel(Level.INFO);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }
}
