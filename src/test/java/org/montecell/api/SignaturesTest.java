package org.montecell.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The API is a promise. A release may add lines to signatures.txt, and may never change or remove one. */
class SignaturesTest {
    private static final List<String> SIGNATURES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.montecell.api").stream()
                    .map(JavaClass::reflect)
                    .filter(type -> isVisible(type.getModifiers()))
                    .flatMap(SignaturesTest::signatures)
                    .map(signature ->
                            signature.replace("org.montecell.api.", "").replace("java.lang.", ""))
                    .toList();

    @Test
    void theApiIsWhatWasPromised() throws IOException {
        assertThat(SIGNATURES)
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("src/test/resources/org/montecell/api/signatures.txt")));
    }

    @Test
    void noInternalTypeAndNoLibraryAppearsInIt() {
        assertThat(SIGNATURES).isNotEmpty().noneMatch(signature -> signature.matches(".*\\b(org|com)\\..*"));
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Arrays.stream(type.getGenericInterfaces()))
                                .map(Type::getTypeName)
                                .map(parent -> type.toGenericString() + " is " + parent),
                        Arrays.stream(type.getDeclaredConstructors())
                                .filter(member -> isVisible(member.getModifiers()))
                                .map(Constructor::toGenericString),
                        Arrays.stream(type.getDeclaredFields())
                                .filter(member -> isVisible(member.getModifiers()))
                                .map(Field::toGenericString),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(member -> isVisible(member.getModifiers()))
                                .map(Method::toGenericString))
                .flatMap(lines -> lines);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
