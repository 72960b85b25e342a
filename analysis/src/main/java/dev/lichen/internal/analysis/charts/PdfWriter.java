package dev.lichen.internal.analysis.charts;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import com.google.common.primitives.Floats;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as PDF, with its font embedded, as publishers ask. */
final class PdfWriter {
  private static final float POINTS_A_PIXEL = 0.75f;
  private static final Pattern COMMAND = Pattern.compile("([A-Za-z])([^A-Za-z]*)");
  private static final Supplier<TrueTypeFont> TYPEFACE = Suppliers.memoize(PdfWriter::typeface);

  private final PDPageContentStream page;
  private final PDType0Font font;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

  private PdfWriter(PDPageContentStream page, PDType0Font font) {
    this.page = page;
    this.font = font;
  }

  // One at a time, since they share the typeface.
  static synchronized byte[] write(Drawing drawing) {
    try (PDDocument document = new PDDocument()) {
      float height = POINTS_A_PIXEL * (float) drawing.height;
      PDPage sheet = new PDPage(new PDRectangle(POINTS_A_PIXEL * (float) drawing.width, height));
      document.addPage(sheet);
      document.setDocumentId(0L); // Otherwise the clock, and equal results would give other bytes.
      try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
        page.transform(new Matrix(POINTS_A_PIXEL, 0, 0, -POINTS_A_PIXEL, 0, height));
        page.setLineJoinStyle(1);
        new PdfWriter(page, PDType0Font.load(document, TYPEFACE.get(), true)).write(drawing.marks);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(List<Mark> marks) throws IOException {
    for (Mark mark : marks) {
      page.saveGraphicsState();
      if (mark instanceof Mark.Shape shape) {
        write(shape);
      } else if (mark instanceof Mark.Words words) {
        write(words);
      } else if (mark instanceof Mark.Group group) {
        page.transform(Matrix.getTranslateInstance((float) group.x(), (float) group.y()));
        write(group.marks());
      }
      page.restoreGraphicsState();
    }
  }

  private void write(Mark.Shape shape) throws IOException {
    boolean filled = !shape.fill().equals(Mark.NONE), stroked = !shape.stroke().equals(Mark.NONE);
    colour(filled ? shape.fill() : Drawing.INK, stroked ? shape.stroke() : Drawing.INK);
    if (filled && shape.opacity() < 1) {
      page.setGraphicsStateParameters(
          opacities.computeIfAbsent(shape.opacity(), PdfWriter::translucent));
    }
    page.setLineWidth((float) shape.width());
    page.setLineCapStyle(shape.isDots() ? 1 : 0);
    page.setLineDashPattern(numbers(shape.dashes().replace(Mark.NONE, "")), 0);
    trace(shape.path());
    if (filled && stroked) {
      page.fillAndStroke();
    } else if (filled) {
      page.fill();
    } else {
      page.stroke();
    }
  }

  private void trace(String path) throws IOException {
    float x = 0, y = 0;
    for (Matcher step = COMMAND.matcher(path); step.find(); ) {
      char command = step.group(1).charAt(0);
      float[] n = numbers(step.group(2));
      if (command == 'z') {
        page.closePath();
      } else if (command == 'c') {
        page.curveTo(x + n[0], y + n[1], x + n[2], y + n[3], x + n[4], y + n[5]);
        x += n[4];
        y += n[5];
      } else {
        n = command == 'h' ? new float[] {n[0], 0} : command == 'v' ? new float[] {0, n[0]} : n;
        for (int i = 0; i < n.length; i += 2) {
          x = n[i] + (Character.isLowerCase(command) ? x : 0);
          y = n[i + 1] + (Character.isLowerCase(command) ? y : 0);
          if (i == 0 && (command == 'M' || command == 'm')) {
            page.moveTo(x, y);
          } else {
            page.lineTo(x, y);
          }
        }
      }
    }
  }

  private void write(Mark.Words words) throws IOException {
    String text = printable(words.text());
    float natural =
        (12 * font.getStringWidth(text) + 9 * font.getStringWidth(words.raised())) / 1000;
    float width =
        (float) Math.min(natural, Drawing.widthOf(Stream.of(words.text() + words.raised())) + 2);
    float squeeze = natural == 0 ? 1 : width / natural;
    float back =
        width
            * switch (words.anchor()) {
              case START -> 0;
              case MIDDLE -> 0.5f;
              case END -> 1;
            };
    float x = (float) words.x(), y = (float) words.y();
    colour(words.colour(), words.colour());
    page.setLineWidth(0.4f);
    page.beginText();
    page.setRenderingMode(
        words.face() == Mark.Face.BOLD ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    page.setTextMatrix(
        words.face() == Mark.Face.UPWARDS
            ? new Matrix(0, -squeeze, -1, 0, x, y + back)
            : new Matrix(squeeze, 0, 0, -1, x - back, y));
    page.setFont(font, 12);
    page.showText(text);
    if (!words.raised().isEmpty()) {
      page.setFont(font, 9);
      page.setTextRise(5);
      page.showText(words.raised());
    }
    page.endText();
  }

  /**
   * The font has Latin, Greek and Cyrillic. Any other character becomes its number, so that names
   * stay apart.
   */
  private static String printable(String text) throws IOException {
    CmapLookup glyphs = TYPEFACE.get().getUnicodeCmapLookup();
    return text.codePoints()
        .mapToObj(c -> glyphs.getGlyphId(c) > 0 ? Character.toString(c) : "%X.".formatted(c))
        .collect(Collectors.joining());
  }

  private void colour(String fill, String stroke) throws IOException {
    page.setNonStrokingColor(channel(fill, 0), channel(fill, 1), channel(fill, 2));
    page.setStrokingColor(channel(stroke, 0), channel(stroke, 1), channel(stroke, 2));
  }

  private static float channel(String colour, int index) {
    return Integer.parseInt(colour, 1 + 2 * index, 3 + 2 * index, 16) / 255f;
  }

  private static float[] numbers(String text) {
    return Floats.toArray(
        Splitter.on(' ').omitEmptyStrings().splitToStream(text).map(Float::valueOf).toList());
  }

  private static PDExtendedGraphicsState translucent(double opacity) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant((float) opacity);
    return state;
  }

  // PDFBox's own copy, so that nothing depends on the system's fonts.
  private static TrueTypeFont typeface() {
    try {
      URL file =
          Resources.getResource(
              PDDocument.class, "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
      TrueTypeFont typeface =
          new TTFParser().parse(new RandomAccessReadBuffer(Resources.toByteArray(file)));
      typeface.setEnableGsub(false);
      return typeface;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
