package dev.lichen.internal.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** A command's streams, and the arguments that it was started with. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, List<String> arguments) {
  private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w@%+=:,./-]+");

  /** The command as one would type it again, without the options that do not change the results. */
  String commandWithout(String... options) {
    List<String> kept = new ArrayList<>(List.of("lichen"));
    Iterator<String> words = arguments.iterator();
    while (words.hasNext()) {
      String word = words.next();
      if (List.of(options).contains(word)) {
        words.next();
      } else if (!word.matches("--(un)?prune")
          && Arrays.stream(options).noneMatch(option -> word.startsWith(option + "="))) {
        kept.add(
            SAFE_IN_A_SHELL.matcher(word).matches()
                ? word
                : "'" + word.replace("'", "'\\''") + "'");
      }
    }
    return String.join(" ", kept);
  }
}
