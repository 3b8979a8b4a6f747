package io.github.ers.io.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/**
 * The installed Chromium, headless and cut off from the network. Without one on the PATH each test
 * is skipped, or fails if {@code ers.requireBrowser} is true. An error in a page fails its test.
 */
final class Browser implements BeforeEachCallback, AfterEachCallback, AfterAllCallback {
  /** Selenium warns that it has no bindings for the DevTools protocol, which no test uses. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private ChromeDriver driver;

  @Override
  public void beforeEach(ExtensionContext context) {
    if (driver == null) {
      SELENIUM.setLevel(Level.SEVERE);
      // With both programs named, Selenium never starts its manager, which downloads and reports.
      ChromeOptions options =
          options().setBinary(installed("chromium", "chromium-browser", "google-chrome"));
      driver =
          new ChromeDriver(
              new ChromeDriverService.Builder()
                  .usingDriverExecutable(installed("chromedriver"))
                  .build(),
              options);
    }
    resize(1280, 1000);
  }

  private static ChromeOptions options() {
    ChromeOptions options =
        new ChromeOptions()
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND");
    // Chromium's sandbox refuses to start as root, as in a container.
    return "root".equals(System.getProperty("user.name"))
        ? options.addArguments("--no-sandbox")
        : options;
  }

  private static File installed(String... names) {
    Optional<File> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    String missing = names[0] + " is not on the PATH";
    if (Boolean.getBoolean("ers.requireBrowser")) {
      assertThat(found).as(missing).isPresent();
    }
    return found.orElseGet(() -> Assumptions.abort(missing));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (driver != null) {
      assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
          .noneMatch(entry -> entry.getLevel().equals(Level.SEVERE));
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (driver != null) {
      driver.quit();
    }
  }

  void open(Path page) {
    driver.get(page.toUri().toString());
  }

  void resize(int width, int height) {
    driver.manage().window().setSize(new Dimension(width, height));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Returns the text that a reader sees in each matching element. */
  List<String> texts(String selector) {
    Object texts =
        run(
            "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.innerText)",
            selector);
    return ((List<?>) texts)
        .stream().map(text -> text.toString().strip().replaceAll("\\s+", " ")).toList();
  }

  /** Presses keys wherever the focus is. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void clickMiddleOf(String selector) {
    new Actions(driver).click(find(selector)).perform();
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Counts the pixels of the map, once drawn, whose r, g, b and a meet a condition. */
  double pixels(String condition) {
    Object count =
        run(
            """
            await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
            const map = document.getElementById('map');
            const { data } = map.getContext('2d').getImageData(0, 0, map.width, map.height);
            let count = 0;
            for (let i = 0; i < data.length; i += 4) {
              const r = data[i], g = data[i + 1], b = data[i + 2], a = data[i + 3];
            """
                + ("if (" + condition + ") count++; } return count;"));
    return ((Number) count).doubleValue();
  }
}
