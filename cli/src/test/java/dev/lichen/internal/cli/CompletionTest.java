package dev.lichen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
  @ParameterizedTest
  @CsvSource({
    "lichen abl, ablate",
    "lichen run --sha, --shard",
    "lichen solve --algorithm sps, sps-sos",
    "lichen eval --problem rosenb, rosenbrock"
  })
  @DisabledOnOs(OS.WINDOWS)
  void bashCompletes(String typed, String expected, @TempDir Path folder) throws Exception {
    String press =
        """
        COMP_LINE='%s'; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_lichen 2>/dev/null
        echo "${COMPREPLY[@]}"
        """;
    Path script =
        Files.writeString(folder.resolve("press"), Cli.ok("completion") + press.formatted(typed));
    Process bash = new ProcessBuilder("bash", script.toString()).start();
    assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
        .isEqualTo(expected);
  }
}
