package org.contend.cli.report;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.contend.scenario.results.Results;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import tools.jackson.databind.json.JsonMapper;

/** A headless Chromium that opens reports from files. */
final class Browser implements AutoCloseable {
  static final int HEIGHT = 900;

  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Duration POLLING = Duration.ofMillis(25);

  /** It warns that it has no typed bindings for this Chromium, which the tests do not use. */
  private static final Logger BINDINGS_LOG = Logger.getLogger("org.openqa.selenium.devtools");

  private final ChromeDriver driver;
  private final Path folder;
  private int pages;

  private Browser(ChromeDriver driver, Path folder) {
    this.driver = driver;
    this.folder = folder;
  }

  /** Aborts the calling test, with a message, where Chromium or its driver is not on the PATH. */
  static Browser start(Path folder) {
    Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
    Optional<File> chromedriver = onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && chromedriver.isPresent(),
        "the report was not tried in a browser: that needs chromium and chromedriver on the PATH");
    BINDINGS_LOG.setLevel(Level.SEVERE);
    // With both programs given, Selenium Manager never runs, so nothing is downloaded.
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build();
    return new Browser(
        new ChromeDriver(service, options(folder).setBinary(chromium.get())), folder);
  }

  /** Opens the report of the results, in a window so wide, and waits for its charts. */
  void open(Results results, int width) throws IOException {
    Path page =
        Files.writeString(folder.resolve("report-" + pages++ + ".html"), Reports.page(results));
    resize(width);
    driver.get(page.toUri().toString());
    awaitCharts();
  }

  void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", HEIGHT, "deviceScaleFactor", 1, "mobile", false));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The text of each element that the selector finds, whether it is in view or not. */
  List<String> texts(String selector) {
    return strings(
        "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
  }

  /** The ids of the figures, in the order of the page. */
  List<String> figures() {
    return strings("return [...document.querySelectorAll('figure')].map(figure => figure.id)");
  }

  /**
   * Where the first element that the selector finds ends, from the top of the page. It first puts
   * each text on one line, because the installed fonts decide where lines break.
   */
  int bottomOf(String selector) {
    run(
        """
        document.body.style.whiteSpace = "nowrap";
        document.querySelectorAll(".legend").forEach(legend => legend.style.flexWrap = "nowrap");
        """);
    Rectangle box = find(selector).getRect();
    return box.getY() + box.getHeight();
  }

  /** The names of the tables that do not show their whole width. */
  List<String> clipped() {
    return strings(
        """
        return [...document.querySelectorAll(".scroller")]
          .filter(box => box.scrollWidth > box.clientWidth).map(box => box.ariaLabel);
        """);
  }

  String chosen(String menu) {
    return new Select(find(menu)).getFirstSelectedOption().getText();
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  void choose(String menu, String option) {
    new Select(find(menu)).selectByVisibleText(option);
    awaitCharts();
  }

  /**
   * Moves the pointer to the first mark of a figure's series, and returns the gesture to finish.
   */
  Actions pointAt(String figure, int series) {
    WebElement plot = find("#" + figure + " .plot");
    List<String> offset =
        strings(
            """
            const [plot, seriesIndex] = arguments;
            plot.scrollIntoView({block: "center"});
            const chart = echarts.getInstanceByDom(plot);
            const {value} = chart.getOption().series[seriesIndex].data[0];
            const [x, y] = chart.convertToPixel({seriesIndex}, value);
            return [x - plot.clientWidth / 2, y - plot.clientHeight / 2].map(Math.round);\
            """,
            plot,
            series);
    return new Actions(driver, Duration.ZERO)
        .moveToElement(plot, Integer.parseInt(offset.get(0)), Integer.parseInt(offset.get(1)));
  }

  /** Presses a figure's button, and returns the file that the browser saves. */
  Path save(String figure) throws IOException {
    Path file = folder.resolve(figure + ".svg");
    Files.deleteIfExists(file);
    find("#" + figure + "-save").sendKeys(Keys.ENTER);
    await(() -> file.toFile().length() > 0);
    return file;
  }

  void await(BooleanSupplier condition) {
    new WebDriverWait(driver, PATIENCE, POLLING).until(unused -> condition.getAsBoolean());
  }

  /** What the console got since the last call. */
  List<String> consoleMessages() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The addresses that were asked for since the last call. */
  List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(entry -> JsonMapper.shared().readTree(entry.getMessage()).path("message"))
        .filter(event -> event.path("method").asString().equals("Network.requestWillBeSent"))
        .map(event -> event.at("/params/request/url").asString())
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private void awaitCharts() {
    await(() -> texts(".plot:not(:has(svg path, canvas))").isEmpty());
  }

  /** The items of the list that a script returns. */
  List<String> strings(String script, Object... arguments) {
    return ((List<?>) run(script, arguments)).stream().map(String::valueOf).toList();
  }

  private static ChromeOptions options(Path folder) {
    ChromeOptions options = new ChromeOptions();
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            folder.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return options;
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(directory -> new File(directory, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
