package org.contend.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.contend.core.part.Internal;
import org.contend.scenario.ScenarioException;
import org.contend.scenario.ScenarioLoader;
import org.contend.scenario.results.ResultsJson;
import org.contend.scenario.run.Runner;
import org.contend.scenario.store.FolderException;
import org.contend.scenario.store.ResultsFolder;
import org.junit.jupiter.api.Test;

/**
 * The Java API is what config/api.txt lists. That list can be regenerated, so a frozen one holds
 * the code to what was released.
 */
class PublicSurfaceTest {
  private static final Path ROOT = Path.of(System.getProperty("contend.root"));
  private static final Path RELEASED = ROOT.resolve("config/api-0.1.0.txt");
  private static final long RELEASED_CHECKSUM = 2619903515L;
  private static final Set<Class<?>> IMPLIED_PARENTS =
      Set.of(Object.class, Record.class, Enum.class);
  private static final Pattern OWN_TYPE = Pattern.compile("org\\.contend\\.[\\w.$]*\\w");
  private static final Pattern WHOLE_PACKAGES =
      Pattern.compile("org\\.contend\\.(core\\..*|hardware|analytic)");
  private static final List<Class<?>> SCENARIO_ENTRANCES =
      List.of(
          ScenarioLoader.class,
          ScenarioException.class,
          Runner.class,
          ResultsJson.class,
          ResultsFolder.class,
          FolderException.class);

  @Test
  void everythingReleasedIsStillThere() throws IOException, ClassNotFoundException {
    assertThat(Files.readAllLines(RELEASED))
        .as("released, and so never to be removed or changed")
        .isSubsetOf(surface());
  }

  @Test
  void theReleasedListIsUnchanged() throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(String.join("\n", Files.readAllLines(RELEASED)).getBytes(UTF_8));

    assertThat(checksum.getValue())
        .as("%s records a release: restore it", RELEASED)
        .isEqualTo(RELEASED_CHECKSUM);
  }

  @Test
  void theCurrentListIsUpToDate() throws IOException, ClassNotFoundException {
    Set<String> surface = surface();
    Path found = Files.write(ROOT.resolve("sim-cli/target/api.txt"), surface);

    assertThat(Files.readAllLines(ROOT.resolve("config/api.txt")))
        .as("hide what is new, mark it @Internal, or copy %s", found)
        .hasSameElementsAs(surface);
  }

  /** The promised packages and entrances, and every type that their signatures lead to. */
  private static Set<String> surface() throws ClassNotFoundException {
    Deque<Class<?>> open = new ArrayDeque<>(SCENARIO_ENTRANCES);
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.contend")) {
      if (WHOLE_PACKAGES.matcher(type.getPackageName()).matches() && isPromised(type.reflect())) {
        open.add(type.reflect());
      }
    }
    Set<Class<?>> seen = new HashSet<>(open);
    Set<String> lines = new TreeSet<>();
    while (!open.isEmpty()) {
      for (String line : describe(open.pop())) {
        lines.add(line.replaceAll("\\b(org\\.contend|java(\\.[a-z]+)+)\\.", ""));
        for (Matcher name = OWN_TYPE.matcher(line); name.find(); ) {
          Class<?> reached = Class.forName(name.group());
          if (isPromised(reached) && seen.add(reached)) {
            open.add(reached);
          }
        }
      }
    }
    return lines;
  }

  private static boolean isPromised(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
  }

  private static List<String> describe(Class<?> type) {
    List<String> members = new ArrayList<>(List.of(""));
    promised(type.getDeclaredFields()).map(PublicSurfaceTest::describe).forEach(members::add);
    promised(type.getDeclaredMethods())
        .filter(method -> !Set.of("equals", "hashCode", "toString").contains(method.getName()))
        .map(PublicSurfaceTest::describe)
        .forEach(members::add);
    promised(type.getDeclaredConstructors()).map(PublicSurfaceTest::describe).forEach(members::add);
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> isPromised(parent) && !IMPLIED_PARENTS.contains(parent))
        .forEach(parent -> members.add(" is " + parent.getName()));
    return members.stream().map(member -> type.getName() + member).toList();
  }

  private static <T extends Member & AnnotatedElement> Stream<T> promised(T[] members) {
    return Stream.of(members)
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !member.isAnnotationPresent(Internal.class));
  }

  private static String describe(Field field) {
    return " " + field.getName() + ": " + field.getGenericType().getTypeName();
  }

  private static String describe(Constructor<?> constructor) {
    return " new" + parameters(constructor.getGenericParameterTypes());
  }

  /** A new abstract method would break every plug-in, so it shows in the line. */
  private static String describe(Method method) {
    String kind = Modifier.toString(method.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT));
    String signature = method.getName() + parameters(method.getGenericParameterTypes());
    return (" " + signature + ": " + method.getGenericReturnType().getTypeName() + " " + kind)
        .stripTrailing();
  }

  private static String parameters(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
  }
}
