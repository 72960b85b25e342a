package dev.lichen.internal.tables;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a text file however it was saved. */
public final class TextFile {
  private static final Logger LOG = LoggerFactory.getLogger(TextFile.class);
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SAMPLE = 4096;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private TextFile() {}

  /**
   * Returns a file's text, with no byte-order mark and with every line ended by a line feed. It may
   * be UTF-8, UTF-16, UTF-32 or windows-1252.
   *
   * @throws InputException if it is missing, a folder, larger than {@code maxBytes}, or not text
   */
  public static String read(Path file, long maxBytes) {
    byte[] bytes = bytes(file, (int) Math.min(maxBytes, Integer.MAX_VALUE - 16));
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          file
              + " is an archive, or a workbook that cannot be read here: save it as CSV or plain text");
    }
    String text = decode(file, bytes);
    if (isBinary(text)) {
      throw new InputException(file + " is not a text file: save it as CSV or plain text");
    }
    int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static byte[] bytes(Path file, int maxBytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the read is limited as well.
      if (Files.size(file) <= maxBytes) {
        byte[] bytes = in.readNBytes(maxBytes + 1);
        if (bytes.length <= maxBytes) {
          return bytes;
        }
      }
      throw new InputException(
          file + " is too large: the limit is " + Numbers.grouped(maxBytes) + " bytes");
    } catch (NoSuchFileException e) {
      throw new InputException("there is no file " + file, e);
    } catch (AccessDeniedException e) {
      throw new InputException("cannot read " + file + ": permission denied", e);
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private static String decode(Path file, byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    if (isMostlyZero(bytes, 1)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (isMostlyZero(bytes, 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    return utf8OrWindows(file, bytes);
  }

  /** Falls back byte by byte, since a file edited on two systems can hold both encodings. */
  private static String utf8OrWindows(Path file, byte[] bytes) {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean fellBack = false;
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS));
      fellBack = true;
    }
    String text = out.flip().toString();
    if (fellBack && !isBinary(text)) {
      LOG.warn(
          "{} is not UTF-8, so it is read as windows-1252; if names look wrong, save it as UTF-8",
          file);
    }
    return text;
  }

  /** In UTF-16, every other byte of a digit or a Latin letter is zero. */
  private static boolean isMostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    return 2 * IntStream.range(0, pairs).filter(i -> bytes[2 * i + parity] == 0).count() > pairs;
  }

  /** Stray NULs and colour codes occur in text; more than a few other control codes do not. */
  private static boolean isBinary(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    long controls = sample.chars().filter(c -> c < ' ' && "\0\t\n\f\r\033".indexOf(c) < 0).count();
    long nuls = sample.chars().filter(c -> c == 0).count();
    return 50 * controls > sample.length() || 4 * nuls > sample.length();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
  }
}
