package org.durata.workflows.harness;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** Shows pages from a loopback server in headless Chromium. */
public final class Chromium {
    private Chromium() {}

    /** Answers a request for a path. */
    public interface Site {
        /** Returns the content; a path that ends in .js or .css gives its type, any other is HTML. */
        byte[] answer(String path, String body) throws IOException;
    }

    /**
     * Loads the site's root and saves target/screenshots/NAME.png.
     *
     * @return what the page posted to /verdict, or nothing if there is no Chromium on the PATH
     */
    public static Optional<String> show(Site site, String name, int width, int height) {
        Optional<Path> browser = find();
        if (browser.isEmpty()) {
            System.out.println("SKIPPED rendering of " + name + ": no Chromium on the PATH");
            return Optional.empty();
        }
        var verdict = new AtomicReference<>("The page gave no verdict");
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.createContext("/", exchange -> serve(site, exchange, verdict));
            server.start();
            try {
                Files.createDirectories(picture(name).getParent());
                run(
                        browser.get(),
                        "--window-size=" + width + "," + height,
                        "--screenshot=" + picture(name),
                        "http://localhost:" + server.getAddress().getPort() + "/");
            } finally {
                server.stop(0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Optional.of(verdict.get());
    }

    static Path picture(String name) {
        return Checkout.file("test/workflows/target/screenshots/" + name + ".png");
    }

    private static void serve(Site site, HttpExchange exchange, AtomicReference<String> verdict) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
            if (path.equals("/verdict")) {
                verdict.set(body);
                exchange.sendResponseHeaders(204, -1);
                return;
            }
            byte[] content = site.answer(path, body);
            String type = path.endsWith(".js") ? "javascript" : path.endsWith(".css") ? "css" : "html";
            exchange.getResponseHeaders().set("Content-Type", "text/" + type + "; charset=utf-8");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(content);
        }
    }

    private static void run(Path browser, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--hide-scrollbars",
                "--virtual-time-budget=20000",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost",
                "--user-data-dir=" + Checkout.emptyFolder("chromium")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.onExit().completeOnTimeout(process, 3, TimeUnit.MINUTES).join().destroyForcibly();
    }

    private static Optional<Path> find() {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
