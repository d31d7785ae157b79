package org.catchlimit.tests.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.catchlimit.tests.support.Program;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** A page from disk in headless Chromium. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser(Path page, int width, boolean scripts) {
    Program.assumeInstalled("chromium");
    Program.assumeInstalled("chromedriver");
    var logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    var options =
        new ChromeOptions()
            .setBinary(Program.find("chromium").orElseThrow().toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Program.find("chromedriver").orElseThrow().toFile())
                .build(),
            options);
    emulate(width);
    driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !scripts));
    driver.manage().logs().get(LogType.PERFORMANCE);
    driver.get(page.toUri().toString());
  }

  private void emulate(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", width < 500));
  }

  void resize(int width) {
    emulate(width);
    settle();
  }

  /** Opens every fold. */
  void unfold() {
    driver.executeScript("document.querySelectorAll('details').forEach(fold => fold.open = true)");
    settle();
  }

  /** Goes to a place in the page, such as "#table-3". */
  void follow(String hash) {
    driver.executeScript("location.hash = arguments[0]", hash);
    settle();
  }

  /** The page answers a change of size in the frame after it. */
  private void settle() {
    driver.executeAsyncScript(
        "const frame = () => new Promise(requestAnimationFrame); frame().then(frame).then(frame).then(arguments[0])");
  }

  /** The text of each visible element that a selector finds. */
  List<String> shown(String selector) {
    return ((List<?>)
            driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.textContent)",
                selector))
        .stream().map(String::valueOf).toList();
  }

  void assertQuietAndOffline() {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(
            driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(entry -> entry.getMessage())
                .filter(
                    message ->
                        message.contains("\"Network.requestWillBeSent\"")
                            && message.contains("\"documentURL\":\"file:")))
        .singleElement()
        .asString()
        .contains("\"type\":\"Document\"");
  }

  @Override
  public void close() {
    driver.quit();
  }
}
