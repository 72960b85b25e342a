package dev.lichen.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lichen.error.InputException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,a,b\nx,1.5,-2\ny,0.25,30",
        "name;a;b\nx;1,5;-2\ny;0,25;30\n;;\n",
        "name\ta\tb\nx\t1,5\t\u22122\ny\t0,25\t3E1\n",
        "name|a|b\nx|1.5|-2\ny|.25|\uFF13\uFF10\n",
        "  name  a     b\n  x     1.5  -2\n  y     0.25 30\n",
        "sep=;\nname;a;b\nx;1.5;-2\ny;0.25;30\n",
        "\"name\", \"a\", \"b\"\n\"x\", \"1,5\", \"-2\"\n\"y\", \"0,25\", \"30\"\n",
        "Sizes, by name;;\n\nname;a;b\nx;1,5;-2\n  \ny;0,25;30\n",
        "Exported,today\nRows,2\n\nname,a,b\nx,1.5,-2\ny,0.25,30\n",
        "name ,a ,b ,\n x , 1.5,-2,\ny,0.25\u00A0,30,\n",
        "```csv\nname,a,b\nx,1.5,-2\ny,0.25,30\n```\n"
      })
  void everyFormGivesTheSameTable(String text) {
    CsvTable table = table(text);
    assertThat(table.header()).containsExactly("name", "a", "b");
    assertThat(table.rows()).extracting(row -> row.cell(0)).containsExactly("x", "y");
    assertThat(numbers(table)).containsExactly(1.5, -2, 0.25, 30);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,5;2\n3;4,5",
        "Title\n1.5,2\n3,4.5",
        "p,1.5,2\nq,3,4.5",
        "1.5 2\n3 4.5",
        "1.5\n2\n3\n4.5"
      })
  void aFileWithNoHeaderLosesNoRow(String text) {
    CsvTable table = table(text);
    assertThat(table.hasHeader()).isFalse();
    assertThat(numbers(table)).containsExactly(1.5, 2, 3, 4.5);
  }

  @Test
  void separatorsInsideNamesDoNotMislead() {
    CsvTable table = table("algorithm,best,x\nsos[a;b],1,1;2;3\nde[c;d],2,4;5;6\n");
    assertThat(table.rows()).extracting(row -> row.cell(0)).containsExactly("sos[a;b]", "de[c;d]");
  }

  @Test
  void rowsKnowTheirLines() {
    assertThat(table("sep=,\nTitle\n\na,b\n\"two\nlines\",1\n\nz,2\n").rows())
        .extracting(CsvTable.Row::line)
        .containsExactly(5, 8);
  }

  @Test
  void findsColumnsHoweverTheyAreSpelt() {
    CsvTable table = table("Sepal Length,b,b,\n1,2,3,4\n");
    assertThat(table.column("sepal_length")).hasValue(0);
    assertThat(table.column("petal")).isEmpty();
    assertThat(table.name(3)).isEqualTo("column 4");
    assertThatThrownBy(() -> table.column("b")).hasMessageContaining("columns 2 and 3");
  }

  @Test
  void readsNonFiniteNumbersOnRequest() {
    CsvTable table = table("name,best\na,NaN\nb,-inf\nc,Infinity\nd,1\n");
    assertThat(table.rows())
        .extracting(row -> table.numberOrNonFinite(row, 1))
        .containsExactly(Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1.0);
  }

  @Test
  void otherCellsSettleAMarkBeforeThreeDigits() {
    assertThat(numbers(table("a\tb\n1,234\t0,5\n"))).containsExactly(1.234, 0.5);
    assertThat(numbers(table("a,b\n1.234,5\n"))).containsExactly(1.234, 5);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", "t.csv: the file is empty"),
        arguments("a,b\n", "no rows of data"),
        arguments("a,b\n1,2\n\n3,\n", "t.csv, line 4, b: the cell is empty"),
        arguments("a,b\n1,2\n3\n5,6\n", "line 3 has a cell missing"),
        arguments("a,b\n1,5,2,5\n", "line 2 has too many cells"),
        arguments("a,b\nn/a,n/a\n1,2\n", "line 2, a: 'n/a' is not a number"),
        arguments("about 1,2\n3,4\n5,6\n", "line 1, column 1: 'about 1' is not a number"),
        arguments("a,b\ncm,cm\n1,2\n", "line 2, a: 'cm' is not a number"),
        arguments("a,b\n1,inf\n", "not a finite number"),
        arguments("a,b\n1,2\n1,10\u00B2\n", "is not a number"),
        arguments("a;b\n1.234;0,5\n", "write 1234 or 1.2340"),
        arguments("a,b\n\"1,234\",5\n", "ambiguous"),
        arguments("a;b\n1.5;1\n2,5;1\n", "decimal comma"),
        arguments("a;b\n1.234,5;1\n", "thousands separators"),
        arguments("length\n5,1\n4,9\n", "decimal marks or separators"),
        arguments("0,1,2\n0.5,0.1,0.7\n", "header or data"),
        arguments("a,b\n1,2\n\"3,4\n5,6\n", "quotation mark after line 2"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void refusesWhatItCannotBeSureOf(String text, String message) {
    assertThatThrownBy(() -> numbers(table(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static CsvTable table(String text) {
    return CsvTable.parse(Path.of("t.csv"), text);
  }

  private static double[] numbers(CsvTable table) {
    return table.rows().stream()
        .flatMapToDouble(
            row ->
                IntStream.range(0, table.width())
                    .filter(table::isNumeric)
                    .mapToDouble(c -> table.number(row, c)))
        .toArray();
  }
}
