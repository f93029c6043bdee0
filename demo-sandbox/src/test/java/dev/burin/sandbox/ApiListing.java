package dev.burin.sandbox;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what a program may rely on in some types, one fact to a line, and finds the facts that no longer hold. */
final class ApiListing {
    private static final Pattern HIDDEN =
            Pattern.compile("dev\\.burin\\.(engine|printing\\.device|sandbox|[\\w.]*\\.internal)\\.");
    private static final String MUST_IMPLEMENT = " must implement ";
    private static final String EXTENSIBLE = " can be extended";

    private ApiListing() {}

    /** Writes the listing of the Burin on the class path to a file, as the baseline for later releases. */
    public static void main(String[] arguments) throws IOException {
        Files.write(Path.of(arguments[0]), ofBurin());
    }

    static SortedSet<String> ofBurin() {
        return of(new ClassFileImporter()
                                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                                .importPackages("dev.burin")
                                .stream()
                                .filter(type -> !HIDDEN.matcher(type.getName()).find())
                                .<Class<?>>map(JavaClass::reflect)
                                .filter(type -> !type.getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()
                                        .getPath()
                                        .matches(".*/test(-classes)?/"))
                                .toList())
                .stream()
                .filter(line -> !HIDDEN.matcher(line).find())
                .map(line -> line.replace("java.lang.", "").replace("dev.burin.", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static SortedSet<String> of(Collection<Class<?>> types) {
        SortedSet<String> lines = new TreeSet<>();
        for (Class<?> type : types) {
            if (isVisible(type)) {
                factsOf(type).forEach(fact -> lines.add(type.getName() + fact));
            }
        }
        return lines;
    }

    /** Returns the released facts that are gone, and the methods that a program's own subclass would now lack. */
    static List<String> breaks(Collection<String> released, Collection<String> current) {
        Set<String> before = new HashSet<>(released);
        Set<String> after = new HashSet<>(current);
        Stream<String> lost = released.stream().filter(line -> !after.contains(line) && !line.contains(MUST_IMPLEMENT));
        Stream<String> demanded = current.stream()
                .filter(line -> line.contains(MUST_IMPLEMENT) && !before.contains(line))
                .filter(line -> before.contains(line.substring(0, line.indexOf(' ')) + EXTENSIBLE));
        return Stream.concat(lost, demanded).toList();
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static List<String> factsOf(Class<?> type) {
        List<String> facts = new ArrayList<>();
        String kind = type.isInterface() ? "an interface" : type.isEnum() ? "an enum" : "a class";
        facts.add(
                " is " + kind + (type.getTypeParameters().length == 0 ? "" : " of " + names(type.getTypeParameters())));
        boolean extensible = !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(each -> isVisible(each.getModifiers())));
        if (extensible) {
            facts.add(EXTENSIBLE);
        }
        if (type.isEnum()) {
            // A later constant may only come last, so that ordinals and comparisons stay.
            Object[] constants = type.getEnumConstants();
            for (int i = 0; i < constants.length; i++) {
                facts.add(" has as constant " + i + " " + ((Enum<?>) constants[i]).name());
            }
        }
        for (Executable constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor.getModifiers())) {
                facts.add(" has " + (Modifier.isAbstract(type.getModifiers()) ? "super" : "new") + call(constructor));
                facts.addAll(
                        Modifier.isPublic(constructor.getModifiers())
                                ? List.of(" has public new" + call(constructor))
                                : List.of());
            }
        }
        Set<String> overridden = new HashSet<>();
        for (Class<?> holder : withSupertypes(type)) {
            if (!holder.equals(type) && !holder.equals(Object.class) && isVisible(holder)) {
                facts.add(" is a " + holder.getName());
            }
            if (holder.getName().startsWith("dev.burin.")) {
                addMembers(holder, extensible, overridden, facts);
            }
        }
        return facts;
    }

    /** Inherited members count as a type's own, so that one may move up to a supertype. */
    private static void addMembers(Class<?> holder, boolean extensible, Set<String> overridden, List<String> facts) {
        for (Field field : holder.getDeclaredFields()) {
            if (isReachable(field, extensible)) {
                facts.add(" has " + access(field) + field.getGenericType().getTypeName() + " " + field.getName());
            }
        }
        for (Method method : holder.getDeclaredMethods()) {
            String key = method.getName() + Arrays.toString(method.getParameterTypes());
            if (isReachable(method, extensible) && !isFromTheJdk(method) && overridden.add(key)) {
                String signature = method.getGenericReturnType().getTypeName() + " " + method.getName() + call(method);
                facts.add(" has " + access(method) + signature);
                if (extensible && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
                    facts.add(" may override " + signature);
                }
                if (extensible && Modifier.isAbstract(method.getModifiers())) {
                    facts.add(MUST_IMPLEMENT + signature);
                }
            }
        }
    }

    private static boolean isReachable(Member member, boolean extensible) {
        int modifiers = member.getModifiers();
        return !member.isSynthetic()
                && (Modifier.isPublic(modifiers) || (extensible && Modifier.isProtected(modifiers)));
    }

    /** Tells whether a method only overrides one of a JDK class, which a program could still call without it. */
    private static boolean isFromTheJdk(Method method) {
        return withSupertypes(method.getDeclaringClass()).stream()
                .filter(type -> !type.isInterface() && type.getName().startsWith("java"))
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .anyMatch(other -> other.getName().equals(method.getName())
                        && isVisible(other.getModifiers())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
    }

    private static List<Class<?>> withSupertypes(Class<?> type) {
        List<Class<?>> all = new ArrayList<>();
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            all.add(each);
        }
        for (int i = 0; i < all.size(); i++) {
            all.addAll(List.of(all.get(i).getInterfaces()));
        }
        return all;
    }

    private static String access(Member member) {
        return Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
                + " ";
    }

    private static String call(Executable method) {
        Type[] thrown = method.getGenericExceptionTypes();
        return "(" + names(method.getGenericParameterTypes()) + (method.isVarArgs() ? "...)" : ")")
                + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
