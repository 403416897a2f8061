package org.durata.workflows.harness;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.durata.workflows.remote.Call;
import org.durata.workflows.remote.Workbench;

/** A running KNIME with Durata installed from the zipped update site, and the line to its driver. */
final class KnimeProcess implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 400;

    private final Path area = Checkout.emptyFolder("knime");
    private final Process process;
    private final Socket socket;
    private final ObjectOutputStream calls;
    private final ObjectInputStream replies;

    KnimeProcess(KnimeHome home) throws IOException, InterruptedException {
        Path preferences = Files.createDirectories(
                area.resolve("workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings"));
        Files.writeString(
                preferences.resolve("org.knime.workbench.core.prefs"),
                "eclipse.preferences.version=1\nknime.sendAnonymousStatistics=false\n");
        install(home);
        try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            process = home.launch(
                    area,
                    List.of("-Ddurata.driver.port=" + server.getLocalPort()),
                    "org.durata.workflows.driver.application");
            socket = accept(server);
        }
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(PATIENCE_SECONDS * 1000);
        calls = new ObjectOutputStream(new BufferedOutputStream(socket.getOutputStream()));
        calls.flush();
        replies = new ObjectInputStream(new BufferedInputStream(socket.getInputStream()));
    }

    private void install(KnimeHome home) throws IOException, InterruptedException {
        String site = "jar:" + Path.of(System.getProperty("durata.site")).toUri() + "!/";
        Process director = home.launch(
                area,
                List.of("-XX:TieredStopAtLevel=1"),
                "org.eclipse.equinox.p2.director",
                "-repository",
                site,
                "-installIU",
                "org.durata.feature.feature.group");
        Path driver = area.resolve("driver");
        try {
            buildDriver(home, driver);
            if (!director.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || director.exitValue() != 0) {
                throw failure("The p2 director did not install " + site);
            }
        } finally {
            director.destroyForcibly();
        }
        Files.writeString(
                area.resolve(KnimeHome.BUNDLE_LIST),
                "org.durata.workflows.driver,1.0.0," + driver.toFile().toURI() + ",4,false\n",
                StandardOpenOption.APPEND);
    }

    private static void buildDriver(KnimeHome home, Path bundle) throws IOException {
        Path sources = Checkout.file("test/workflows/src");
        Files.createDirectories(bundle.resolve("META-INF"));
        for (String file : List.of("META-INF/MANIFEST.MF", "plugin.xml")) {
            Files.copy(sources.resolve("driver/resources").resolve(file), bundle.resolve(file));
        }
        home.compile(
                List.of(sources.resolve("driver/java"), sources.resolve("test/java/org/durata/workflows/remote")),
                List.of(),
                bundle);
    }

    private Socket accept(ServerSocket server) throws IOException {
        server.setSoTimeout(1000);
        for (int second = 0; ; second++) {
            try {
                return server.accept();
            } catch (SocketTimeoutException e) {
                if (!process.isAlive() || second == PATIENCE_SECONDS) {
                    process.destroyForcibly();
                    throw failure("KNIME did not start");
                }
            }
        }
    }

    private IOException failure(String what) throws IOException {
        return new IOException(what + ":\n" + Files.readString(area.resolve("console.log")));
    }

    Workbench workbench() {
        return (Workbench) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Workbench.class},
                (proxy, method, arguments) -> call(new Call(method.getName(), arguments)));
    }

    private synchronized Object call(Call call) {
        try {
            calls.writeObject(call);
            calls.reset();
            calls.flush();
            var reply = (Call.Reply) replies.readObject();
            if (reply.failure() != null) {
                throw new IllegalStateException("In KNIME: " + reply.failure());
            }
            return reply.value();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("Lost KNIME; see " + area.resolve("console.log"), e);
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
        process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join().destroyForcibly();
    }
}
