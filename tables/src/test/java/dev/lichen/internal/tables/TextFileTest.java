package dev.lichen.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.error.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameText(String charset, boolean marked) throws IOException {
    String saved = (marked ? "\uFEFF" : "") + "größe: 5 €\r\nb\rc\n";
    assertThat(read(saved.getBytes(Charset.forName(charset)))).isEqualTo("größe: 5 €\nb\nc\n");
  }

  @Test
  void aStrayWindowsByteLeavesTheRestAsUtf8() throws IOException {
    assertThat(read(new byte[] {(byte) 0xC3, (byte) 0xA9, ' ', (byte) 0xE9})).isEqualTo("é é");
  }

  @Test
  void saysWhyAFileCannotBeRead() {
    assertThatThrownBy(() -> TextFile.read(folder, 9)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("no"), 9))
        .hasMessageContaining("there is no file");
    assertThatThrownBy(() -> read(new byte[1001])).hasMessageContaining("limit is 1,000 bytes");
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 9})).hasMessageContaining("workbook");
    assertThatThrownBy(() -> read(new byte[] {31, -117, 8, 1, 2, 'a'}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a text file");
  }

  private String read(byte[] bytes) throws IOException {
    return TextFile.read(Files.write(folder.resolve("file"), bytes), 1000);
  }
}
