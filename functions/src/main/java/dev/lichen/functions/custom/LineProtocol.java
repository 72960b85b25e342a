package dev.lichen.functions.custom;

import com.google.common.base.Ascii;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The exchange of lines with a program. Every method may block. Each throws {@link
 * ProtocolException}, with the rest of a sentence about the program, if the program breaks the
 * rules.
 */
final class LineProtocol {
  private static final int LONGEST_LINE = 1 << 20;
  // What R and MATLAB put in front of an answer, and what Julia puts around a list.
  private static final Pattern DECORATION =
      Pattern.compile("^\\s*(\\[1](?=\\s+\\S)|ans\\s*=|(Float\\d\\d)?\\[)|]\\s*$");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");

  private final OutputStream questions;
  private final BufferedReader answers;
  private int numbersPerAnswer;

  LineProtocol(Process process) {
    questions = process.getOutputStream();
    answers =
        new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
  }

  /** Returns the value at a point, and then the constraints' values. */
  double[] ask(String point) throws IOException {
    // An extra line would pair every later answer with the wrong point.
    while (numbersPerAnswer > 0 && answers.ready()) {
      String extra = readLine();
      if (extra != null && !extra.isBlank()) {
        throw new Surplus(extra);
      }
    }
    send(point);
    String line;
    do {
      line = readLine();
      if (line == null) {
        throw new EOFException();
      }
    } while (line.isBlank());
    double[] numbers = parse(line);
    if (numbersPerAnswer > 0 && numbers.length != numbersPerAnswer) {
      throw new ProtocolException(
          "answered %s, but its earlier answers had %s numbers"
              .formatted(quote(line), numbersPerAnswer));
    }
    numbersPerAnswer = numbers.length;
    return numbers;
  }

  /** Ends the program's input, and checks that no answer is left over. A farewell does no harm. */
  void finish() throws IOException {
    questions.close();
    for (String line = readLine(); line != null; line = readLine()) {
      if (isAnswer(line)) {
        throw new Surplus(line);
      }
    }
  }

  private void send(String point) {
    try {
      questions.write((point + "\n").getBytes(StandardCharsets.UTF_8));
      questions.flush();
    } catch (IOException e) {
      // The program has stopped reading. What it printed before that says more than a broken pipe.
    }
  }

  private @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = answers.read(); c != '\n'; c = answers.read()) {
      if (c < 0) {
        return line.isEmpty() ? null : line.toString();
      }
      if (line.append((char) c).length() > LONGEST_LINE) {
        throw new ProtocolException(
            "printed a line of over "
                + Numbers.grouped(LONGEST_LINE)
                + " characters, "
                + quote(line.toString()));
      }
    }
    return line.toString();
  }

  private boolean isAnswer(String line) {
    try {
      int numbers = parse(line).length;
      return numbersPerAnswer == 0 || numbers == numbersPerAnswer;
    } catch (ProtocolException e) {
      return false;
    }
  }

  private static double[] parse(String line) throws ProtocolException {
    List<String> words =
        Numbers.words(DECORATION.matcher(line.replace('\uFEFF', ' ')).replaceAll(" "));
    if (!line.contains(".") && DECIMAL_COMMA.matcher(line).find()) {
      throw new ProtocolException(
          "answered " + quote(line) + "; it must write decimal points, and blanks between numbers");
    }
    try {
      return (words.isEmpty() ? Stream.of(line) : words.stream())
          .mapToDouble(word -> Numbers.printed("the answer", word))
          .toArray();
    } catch (InputException e) {
      throw new ProtocolException("answered " + quote(line) + ", which is not a line of numbers");
    }
  }

  /** An answer too many, which may have paired earlier ones with the wrong points. */
  static final class Surplus extends ProtocolException {
    private static final long serialVersionUID = 1;

    Surplus(String line) {
      super(
          "printed "
              + quote(line)
              + " besides its answers; other output belongs on standard error");
    }
  }

  private static String quote(String line) {
    return "'" + Ascii.truncate(StderrTail.printable(line).strip(), 200, "...") + "'";
  }
}
