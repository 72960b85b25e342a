package dev.lichen.internal.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteFilesTest {
  /** Windows gives such a URI for a share. Elsewhere, a path may start with two slashes as well. */
  @Test
  void aServersNameGoesIntoThePath(@TempDir Path folder) throws Exception {
    URI share = URI.create("file:/" + folder.resolve("a b.db").toUri().getRawPath());
    assertThat(share.getAuthority()).isNotNull();
    assertThatThrownBy(() -> DriverManager.getConnection("jdbc:sqlite:" + share))
        .isInstanceOf(SQLException.class);
    DriverManager.getConnection(SqliteFiles.address(share, true)).close();
    assertThat(folder.resolve("a b.db")).exists();
  }
}
