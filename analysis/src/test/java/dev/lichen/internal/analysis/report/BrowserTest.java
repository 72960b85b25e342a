package dev.lichen.internal.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.Results;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Opens reports in headless Chromium. They stay in target/reports, for a person to look at. */
@Tag("full")
class BrowserTest {
  private static final String TEXT_OUTSIDE_ITS_FIGURE =
      """
      return [...document.querySelectorAll('svg text')].filter(text => {
        const a = text.getBoundingClientRect(), b = text.closest('svg').getBoundingClientRect();
        return a.left < b.left - 1 || a.right > b.right + 1 || a.top < b.top - 1 || a.bottom > b.bottom + 1;
      }).map(text => text.textContent)""";
  private static final String CHARTS_DRAWN =
      """
      return [...document.querySelectorAll('figure svg')].filter(svg =>
        svg.getBoundingClientRect().width > 300
          && [...svg.querySelectorAll('path')].filter(path => path.getTotalLength() > 0).length > 5).length""";

  private static ChromeDriver browser;

  private static Optional<File> onPath(String... names) {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getenv("PATH"))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeAll
  static void start() {
    Optional<File> chromium = onPath("chromium", "chromium-browser");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      System.err.println("Skipping the browser test: chromium and chromedriver are not on PATH");
      return;
    }
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
        "--disable-background-networking",
        "--disable-component-update",
        "--window-size=1280,900");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @BeforeEach
  void forgetTheLastPage() {
    assumeTrue(browser != null, "chromium and chromedriver are not on PATH");
    browser.get("about:blank");
    log("browser");
    log("performance");
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static List<String> log(String type) {
    return browser.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage).toList();
  }

  private static List<String> requests() {
    return log("performance").stream()
        .filter(event -> event.contains("\"Network.requestWillBeSent\""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"two,15", "sixteen,16", "odd,5"})
  void aReportDrawsItsChartsWithNoErrorsAndNoRequests(String sample, long charts)
      throws IOException {
    Path folder = Path.of("target", "reports", sample);
    Results results =
        Map.of("two", Samples.two(), "sixteen", Samples.sixteen(), "odd", Samples.odd())
            .get(sample);
    Files.writeString(
        Files.createDirectories(folder).resolve("terminal.txt"),
        new Report(results).writeTo(folder).text());
    browser.get(folder.resolve(Report.PAGE).toUri().toString());
    browser.executeScript("document.querySelectorAll('details').forEach(d => d.open = true)");

    assertThat(log("browser")).isEmpty();
    assertThat(requests()).singleElement().asString().contains(Report.PAGE);
    assertThat(browser.executeScript(CHARTS_DRAWN)).isEqualTo(charts);
    assertThat(browser.executeScript(TEXT_OUTSIDE_ITS_FIGURE)).isEqualTo(List.of());
    assertThat(browser.findElements(By.tagName("script"))).isEmpty();
    assertThat(browser.findElement(By.tagName("main")).getText())
        .contains(results.algorithms().stream().map(Algorithm::name).toList());
  }

  @Test
  void aFaultyPageWouldBeNoticed(@TempDir Path folder) throws IOException {
    browser.get(
        Files.writeString(folder.resolve("bad.html"), "<img src='missing.png'>")
            .toUri()
            .toString());
    assertThat(log("browser")).isNotEmpty();
    assertThat(requests()).hasSize(2);
  }
}
