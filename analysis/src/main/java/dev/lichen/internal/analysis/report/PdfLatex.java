package dev.lichen.internal.analysis.report;

import dev.lichen.internal.core.text.Numbers;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;

/** Spells text in ASCII, for a pdflatex with no fonts or packages beyond its own. */
final class PdfLatex {
  // From U+03B1, and from U+0391. A capital that looks like a Latin one has no command.
  private static final List<String> GREEK =
      Numbers.words(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi omega");
  private static final List<String> CAPITALS =
      Numbers.words(
          "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P ? Sigma T Upsilon Phi X Psi Omega");
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
  private static final String ACCENTS = "`'^~=u.\"rHvc";
  private static final String SIGNS =
      "\u00df\u00e6\u00c6\u00f8\u00d8\u0142\u0141\u0153\u0131\u2013\u2014\u2019\u00a0";
  private static final List<String> SIGN_NAMES =
      List.of(
          "\\ss", "\\ae", "\\AE", "\\o", "\\O", "\\l", "\\L", "\\oe", "\\i", "--", "---", "'", "~");
  private static final String SYMBOLS = "\u00b5\u00b1\u00d7\u2264\u2265\u221a\u221e";
  private static final List<String> SYMBOL_NAMES = Numbers.words("mu pm times le ge surd infty");

  private PdfLatex() {}

  /** A character that pdflatex lacks becomes its number, so that names stay apart. */
  static String portable(String latex) {
    return Normalizer.normalize(latex, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(PdfLatex::portable)
        .collect(Collectors.joining());
  }

  private static String portable(int c) {
    if (c < 0x80) {
      return Character.toString(c);
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    if (parts.length() == 2
        && parts.charAt(0) < 0x80
        && Character.isLetter(parts.charAt(0))
        && MARKS.indexOf(parts.charAt(1)) >= 0) {
      return "{\\" + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1))) + "{" + parts.charAt(0) + "}}";
    }
    if (SIGNS.indexOf(c) >= 0) {
      return "{" + SIGN_NAMES.get(SIGNS.indexOf(c)) + "}";
    }
    String name =
        c >= 0x3b1 && c <= 0x3c9
            ? GREEK.get(c - 0x3b1)
            : c >= 0x391 && c <= 0x3a9
                ? CAPITALS.get(c - 0x391)
                : SYMBOLS.indexOf(c) >= 0 ? SYMBOL_NAMES.get(SYMBOLS.indexOf(c)) : "";
    return name.isEmpty()
        ? "{[U+%04X]}".formatted(c)
        : name.length() == 1 ? name : "\\ensuremath{\\" + name + "}";
  }
}
