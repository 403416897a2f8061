package org.durata.workflows.harness;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A KNIME installation. The tests only read it. */
public final class KnimeHome {
    static final String BUNDLE_LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    private final Path folder;

    private KnimeHome(Path folder) {
        this.folder = folder;
    }

    /** Finds the KNIME at KNIME_HOME, which must then be one, or else at /opt/knime. */
    public static Optional<KnimeHome> find() {
        String chosen = System.getenv().getOrDefault("KNIME_HOME", "");
        Path folder = Path.of(chosen.isEmpty() ? "/opt/knime" : chosen).toAbsolutePath();
        if (Files.exists(folder.resolve(BUNDLE_LIST))) {
            return Optional.of(new KnimeHome(folder));
        }
        if (!chosen.isEmpty()) {
            throw new IllegalStateException("KNIME_HOME is " + folder + ", which has no " + BUNDLE_LIST);
        }
        return Optional.empty();
    }

    /** Returns the jars of all its bundles as one class path. */
    public List<Path> classPath() throws IOException {
        List<Path> path = new ArrayList<>();
        for (Path bundle : bundles()) {
            path.add(bundle);
            if (Files.isDirectory(bundle)) {
                path.addAll(Checkout.files(bundle, ".jar"));
            }
        }
        return path;
    }

    /** Compiles the sources under some folders against this KNIME, and throws if that fails. */
    public void compile(List<Path> sourceFolders, List<Path> libraries, Path output) throws IOException {
        String classPath = Stream.concat(libraries.stream(), classPath().stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none", "-encoding", "UTF-8", "-sourcepath", "", "-cp", classPath, "-d", output.toString()));
        for (Path sources : sourceFolders) {
            Checkout.files(sources, ".java").forEach(file -> arguments.add(file.toString()));
        }
        var messages = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            throw new AssertionError("Does not compile against " + folder + ":\n" + messages);
        }
    }

    /** Starts an Eclipse application whose configuration, workspace and files all lie in an area. */
    Process launch(Path area, List<String> javaOptions, String application, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(moduleOptions());
        command.addAll(List.of(
                "-Xmx2g",
                "-XX:+UseSerialGC",
                "-Djava.awt.headless=true",
                "-Dknime.globaltimer.disable=true",
                "-Duser.name=Durata",
                "-Djava.io.tmpdir=" + Files.createDirectories(area.resolve("tmp")),
                "-Duser.home=" + Files.createDirectories(area.resolve("home"))));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", launcher().toString(), "-nosplash", "-consoleLog", "-application", application));
        command.addAll(List.of("-configuration", area.resolve("configuration").toString()));
        command.addAll(List.of("-data", area.resolve("workspace").toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        area.resolve("console.log").toFile()))
                .start();
    }

    private List<String> moduleOptions() throws IOException {
        Path ini = folder.resolve("knime.ini");
        return Files.exists(ini)
                ? Files.readAllLines(ini).stream()
                        .filter(line -> line.startsWith("--add-"))
                        .toList()
                : List.of();
    }

    private Path launcher() throws IOException {
        return bundles().stream()
                .filter(bundle -> bundle.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow();
    }

    private List<Path> bundles() throws IOException {
        return Files.readAllLines(folder.resolve(BUNDLE_LIST)).stream()
                .filter(line -> !line.startsWith("#") && !line.startsWith("org.durata"))
                .map(line -> folder.resolve(line.split(",")[2]))
                .toList();
    }
}
