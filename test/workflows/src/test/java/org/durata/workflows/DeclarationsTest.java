package org.durata.workflows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.durata.workflows.harness.Checkout;
import org.durata.workflows.harness.InKnime;
import org.durata.workflows.harness.KnimeHome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The bundle is compiled against declarations; these tests hold them to the real KNIME. */
@ExtendWith(InKnime.class)
class DeclarationsTest {
    private static final Path DECLARATIONS = Checkout.file("plugin/knime-api/target/classes");
    private static final int MODIFIERS = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;

    private final List<String> differences = new ArrayList<>();

    @Test
    void nodesCompileAgainstTheRealJars() throws IOException {
        Path output = Checkout.emptyFolder("nodes-against-knime");
        KnimeHome.find()
                .orElseThrow()
                .compile(
                        List.of(Checkout.file("plugin/nodes/src/main/java")),
                        List.of(Checkout.file("plugin/cli/target/durata.jar")),
                        output);
        assertFalse(Checkout.files(output, "NodeFactory.class").isEmpty());
    }

    @Test
    void declarationsAgreeWithTheRealTypes() throws IOException, ClassNotFoundException {
        List<Path> files = Checkout.files(DECLARATIONS, ".class");
        try (URLClassLoader declared = loader(List.of(DECLARATIONS));
                URLClassLoader real = loader(KnimeHome.find().orElseThrow().classPath())) {
            for (Path file : files) {
                String name = DECLARATIONS
                        .relativize(file)
                        .toString()
                        .replace(File.separatorChar, '.')
                        .replaceAll("\\.class$", "");
                compare(Class.forName(name, false, declared), Class.forName(name, false, real));
            }
        }
        assertFalse(files.isEmpty());
        assertEquals("", String.join("\n", differences));
    }

    private void compare(Class<?> declared, Class<?> real) {
        expect(kind(declared).equals(kind(real)), declared + " is really " + kind(real));
        expect(
                (declared.getModifiers() & MODIFIERS) == (real.getModifiers() & MODIFIERS),
                real + " has other modifiers");
        expect(Modifier.isFinal(declared.getModifiers()) || !Modifier.isFinal(real.getModifiers()), real + " is final");
        Set<String> ancestors = ancestry(real).map(Class::getName).collect(Collectors.toSet());
        ancestry(declared).forEach(type -> expect(ancestors.contains(type.getName()), real + " is no " + type));
        Set<String> members = ancestry(real).flatMap(DeclarationsTest::members).collect(Collectors.toSet());
        members(declared).forEach(member -> expect(members.contains(member), real + " lacks " + member));
        if (declared.isAnnotation()) {
            compareAnnotation(declared, real);
        }
    }

    private void compareAnnotation(Class<?> declared, Class<?> real) {
        for (Class<? extends Annotation> meta : List.of(Retention.class, Target.class)) {
            expect(
                    Objects.equals(declared.getAnnotation(meta), real.getAnnotation(meta)),
                    real + " has " + real.getAnnotation(meta));
        }
        Map<String, String> defaults = defaults(declared);
        defaults(real).forEach((element, value) -> {
            String promised = defaults.get(element);
            // Leaving out a default only makes the nodes state the value; leaving out an element needs one.
            boolean safe = promised == null ? !value.equals("null") : promised.equals("null") || promised.equals(value);
            expect(safe, real + "." + element + " has the default " + value);
        });
    }

    /** A default never reaches the compiled nodes, so one that names a class needs only to exist. */
    private static Map<String, String> defaults(Class<?> annotation) {
        return Arrays.stream(annotation.getDeclaredMethods())
                .collect(Collectors.toMap(
                        Method::getName,
                        element -> element.getDefaultValue() instanceof Class
                                ? "a class"
                                : String.valueOf(element.getDefaultValue())));
    }

    private static String kind(Class<?> type) {
        return type.isAnnotation()
                ? "an annotation"
                : type.isInterface() ? "an interface" : type.isEnum() ? "an enum" : "a class";
    }

    private static Stream<Class<?>> ancestry(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                        .flatMap(DeclarationsTest::ancestry));
    }

    /** Describes the visible members as the linker sees them. */
    private static Stream<String> members(Class<?> type) {
        Stream<String> methods = visible(type.getDeclaredMethods())
                .map(method -> describe(method, method.getReturnType(), method.getParameterTypes()));
        Stream<String> fields = visible(type.getDeclaredFields()).map(field -> describe(field, field.getType()));
        // The compiler adds a constructor without arguments to a class that declares none.
        Stream<String> constructors = visible(type.getDeclaredConstructors())
                .filter(constructor -> constructor.getParameterCount() > 0)
                .map(constructor -> describe(constructor, type, constructor.getParameterTypes()));
        return Stream.of(methods, fields, constructors).flatMap(Function.identity());
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Arrays.stream(members)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }

    private static String describe(Member member, Class<?> type, Class<?>... parameters) {
        return Modifier.toString(member.getModifiers() & MODIFIERS) + " " + type.getName() + " " + member.getName()
                + Arrays.toString(parameters);
    }

    private void expect(boolean holds, String difference) {
        if (!holds) {
            differences.add(difference);
        }
    }

    private static URLClassLoader loader(List<Path> path) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : path) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
