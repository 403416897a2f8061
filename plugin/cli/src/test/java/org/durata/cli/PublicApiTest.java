package org.durata.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.durata.cli.testing.Released;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The Java API is org.durata.core without its internal packages. */
class PublicApiTest {
    private static final Set<String> CURRENT = new TreeSet<>();

    private static Stream<Class<?>> types() {
        return ArchitectureTest.CLASSES.stream()
                .filter(type -> type.getName().startsWith("org.durata.core.")
                        && !type.getName().contains(".internal."))
                .<Class<?>>map(JavaClass::reflect)
                .filter(PublicApiTest::isVisible);
    }

    private static String shortened(String line) {
        return line.replaceAll("org\\.durata\\.core\\.|java\\.(lang|util(\\.function|\\.stream)?)\\.", "");
    }

    @BeforeAll
    static void list() {
        types().flatMap(PublicApiTest::signatures).map(PublicApiTest::shortened).forEach(CURRENT::add);
    }

    /**
     * A method that turns abstract, or is added or inherited without a default, breaks every implementation that was
     * written against a release. So the list of a released type in abstract.txt never grows.
     */
    @Test
    void anImplementationNeedsNoMoreMethodsThanItDid() throws IOException {
        Set<String> required = types().filter(type -> !type.isEnum() && !type.isSealed())
                .flatMap(type -> Stream.of(type.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .map(method -> shortened(type.getName() + ": " + signature(method))))
                .collect(Collectors.toSet());
        assertEquals(
                List.of(),
                Released.unlisted("abstract.txt", required),
                "Give these a default. Only the methods of a new type may be added to abstract.txt");
    }

    @Test
    void everyReleasedSignatureRemainsAndNoneIsAddedUnlisted() throws IOException {
        Released.assertKept("api.txt", CURRENT);
    }

    @Test
    void noSignatureNeedsAnInternalOrALibraryType() {
        assertEquals(
                List.of(),
                CURRENT.stream()
                        .filter(line -> line.matches(".*\\b(internal|org|com)\\..*"))
                        .toList());
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> supertypes =
                Stream.of(type.getGenericInterfaces()).map(Type::getTypeName).map(name -> "is " + name);
        Stream<String> fields = Stream.of(type.getDeclaredFields())
                .filter(field -> Modifier.isPublic(field.getModifiers()))
                .map(PublicApiTest::signature);
        Stream<String> constructors = Stream.of(type.getConstructors()).map(PublicApiTest::signature);
        Stream<String> methods = Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .filter(method ->
                        !method.getName().matches(type.isEnum() ? "values|valueOf" : "equals|hashCode|toString"))
                .map(PublicApiTest::signature);
        return Stream.of(
                        Stream.of(type.isInterface() ? "interface" : "class"),
                        supertypes,
                        fields,
                        constructors,
                        methods)
                .flatMap(lines -> lines)
                .map(line -> type.getName() + ": " + line);
    }

    private static String signature(Field field) {
        return field.getName() + " " + field.getGenericType().getTypeName();
    }

    private static String signature(Constructor<?> constructor) {
        return "new" + parameters(constructor.getGenericParameterTypes());
    }

    private static String signature(Method method) {
        return (Modifier.isStatic(method.getModifiers()) ? "static " : "") + method.getName()
                + parameters(method.getGenericParameterTypes()) + " "
                + method.getGenericReturnType().getTypeName();
    }

    private static String parameters(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
    }
}
