package org.coppice.e2e;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium. Every look-up waits for what it looks for. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  /** Where its downloads arrive. */
  final Path downloads;

  Browser(Path downloads) {
    this.downloads = downloads;
    ChromeOptions options = new ChromeOptions().setBinary(Tools.onPath("chromium").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1440,2400");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Tools.onPath("chromedriver").toFile())
                .build(),
            options);
  }

  /** Loads the workbench afresh, with a model and a view chosen. */
  void open(Client server, String model, String view) throws Exception {
    load(server, view);
    click("#model option[value='" + model + "']");
    find("#" + view + "-view");
  }

  void load(Client server, String view) {
    driver.get("about:blank");
    driver.get(server.base + "/#" + view);
  }

  void reload() {
    driver.navigate().refresh();
  }

  /** Saves a picture of the page in {@code target/screenshots}, for a person to look at. */
  void screenshot(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
        driver.getScreenshotAs(OutputType.BYTES));
  }

  WebElement find(String css) throws Exception {
    return Running.await(
        css, () -> driver.findElements(By.cssSelector(css)).stream().findFirst().orElse(null));
  }

  void click(String css) throws Exception {
    find(css).click();
  }

  /** Types into whatever has the focus. */
  void press(CharSequence... keys) {
    driver.switchTo().activeElement().sendKeys(keys);
  }

  /** The texts of all that fits now. */
  List<String> all(String css) {
    return ((List<?>)
            script(
                "return [...document.querySelectorAll(arguments[0])].map((one) => one.textContent)",
                css))
        .stream().map(String::valueOf).toList();
  }

  /** The texts of all that fits, once anything does. */
  List<String> texts(String css) throws Exception {
    find(css);
    return all(css);
  }

  void awaitText(String css, String part) throws Exception {
    Running.await(
        css + " to hold " + part, () -> all(css).stream().anyMatch(text -> text.contains(part)));
  }

  Object script(String code, Object... arguments) {
    return driver.executeScript(code, arguments);
  }

  /** Exceptions, breaches of the security policy and failed requests, since the last call. */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
