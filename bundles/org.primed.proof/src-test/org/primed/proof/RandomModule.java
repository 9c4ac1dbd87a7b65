package org.primed.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.primed.proof.internal.formula.Lists;
import org.primed.proof.internal.text.Sheet;

/**
 * A module with one random theorem about two variables that are 0 or 1. The few bound names are used over and over, in
 * definitions, arguments and a parameterised instance, so that a careless substitution would capture one.
 */
final class RandomModule {
    private static final List<String> NAMES = List.of("i", "j", "i_1", "k", "m", "n", "r", "s");

    private final Random random;
    private final List<String> definitions = new ArrayList<>();

    /** {@code numbers} and {@code formulas} are what can be named; {@code taken} cannot be bound. */
    private record Names(List<String> numbers, List<String> formulas, List<String> taken, boolean mayPrime) {
        Names withNumber(String name) {
            return new Names(Lists.joined(numbers, List.of(name, name)), formulas, with(name), mayPrime);
        }

        Names withFormula(String name, String use) {
            return new Names(numbers, Lists.joined(formulas, List.of(use, use)), with(name), mayPrime);
        }

        Names unprimed() {
            return new Names(numbers, formulas, taken, false);
        }

        List<String> with(String name) {
            return Lists.joined(taken, List.of(name));
        }

        String free(Random random) {
            List<String> free = NAMES.stream().filter(name -> !taken.contains(name)).limit(2).toList();
            return free.isEmpty() ? "v" + taken.size() : free.get(random.nextInt(free.size()));
        }
    }

    RandomModule(Random random) {
        this.random = random;
    }

    String text() {
        String inner = "---- MODULE Inner ----\nEXTENDS Naturals\nCONSTANT c\nVARIABLE u\n"
                + define("LOCAL ", "Hidden", List.of("u", "c")) + define("", "In1", List.of("u", "c"))
                + define("", "In2", List.of("u", "c")) + "====\n";
        definitions.clear();
        definitions.addAll(List.of("I(%s)!In1", "I(%s)!In2"));
        String own = define("", "D1", List.of("x", "y")) + define("", "D2", List.of("x", "y"));
        Names top = new Names(List.of("x", "y"), List.of(), List.of(), true);
        Names names = top.withNumber("i");
        String theorem = random.nextBoolean() ? join("THEOREM ", formula(top, 3))
                : join("THEOREM ASSUME NEW i \\in 0..1, (", formula(names, 3), ") PROVE ", formula(names, 2));
        return "---- MODULE M ----\nEXTENDS Naturals\nVARIABLES x, y\n"
                + "I(j) == INSTANCE Inner WITH c <- 1 - j, u <- x * y\n" + own + theorem + "\n====\n" + inner;
    }

    /** It takes a number, a formula and an operator. */
    private String define(String prefix, String name, List<String> numbers) {
        Names names = new Names(numbers, List.of(), List.of(), false).withNumber("j").withFormula("P", "P")
                .withFormula("F", "F(%s)");
        String text = join(prefix + name + "(j, P, F(_)) == ", formula(names, 2)) + "\n";
        definitions.add(name);
        return text;
    }

    private String formula(Names names, int depth) {
        if (depth == 0) {
            return atom(names);
        }
        String name = names.free(random);
        Supplier<String> any = () -> formula(names, depth - 1);
        Supplier<String> closed = () -> join("(", any.get(), ")");
        return switch (random.nextInt(15)) {
            case 0, 1 -> join(closed.get(), pick(List.of(" /\\ ", " \\/ ", " => ", " => ", " <=> ")), closed.get());
            case 2, 3, 4 -> {
                String bullet = pick(List.of("/\\ ", "\\/ "));
                yield join(bullet, any.get()) + "\n" + join(bullet, any.get());
            }
            case 5, 6 -> join(quantifier() + name + " \\in " + set(names) + " : ",
                    formula(names.withNumber(name), depth - 1));
            case 7 -> {
                String second = names.withNumber(name).free(random);
                yield join(quantifier() + "<<" + name + ", " + second + ">> \\in "
                        + pick(List.of("{<<0, 1>>, <<" + number(names) + ", 0>>}",
                                "(0..1) \\X {" + number(names) + "}"))
                        + " : ", formula(names.withNumber(name).withNumber(second), depth - 1));
            }
            case 8 -> join("IF ", atom(names), " THEN ", closed.get(), " ELSE ", any.get());
            case 9 -> {
                String guard = number(names);
                yield join("CASE " + guard + " = 0 -> ", closed.get(),
                        random.nextBoolean() ? " [] OTHER -> " : " [] " + guard + " = 1 -> ", closed.get());
            }
            case 10 -> join("LET " + name + " == ", formula(names.withFormula(name, "TRUE").unprimed(), depth - 1),
                    " IN ", formula(names.withFormula(name, name), depth - 1));
            case 11 -> !names.mayPrime() ? join("~", closed.get()) : random.nextBoolean()
                    ? join("(", formula(names.unprimed(), depth), ")'") : join("[", any.get(), "]_<<x>>");
            default -> definitions.isEmpty() ? any.get()
                    : join(pick(definitions).formatted(random.nextInt(2)) + "(" + number(names) + ", ",
                            formula(names.unprimed(), depth - 1), ", LAMBDA " + name + " : ",
                            formula(names.withNumber(name).unprimed(), 1), ")");
        };
    }

    private String atom(Names names) {
        if (!names.formulas().isEmpty() && random.nextBoolean()) {
            return pick(names.formulas()).formatted(number(names));
        }
        String left = names.mayPrime() && random.nextInt(4) == 0 ? "y'" : number(names);
        return left + pick(List.of(" = ", " # ", " <= ", " * 2 > ")) + number(names);
    }

    private String number(Names names) {
        return (random.nextInt(4) == 0 ? "1 - " : "") + pick(names.numbers());
    }

    private String set(Names names) {
        return pick(List.of("0..1", "{" + number(names) + "}", "1.." + number(names)));
    }

    private String quantifier() {
        return pick(List.of("\\A ", "\\E "));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static String join(String... blocks) {
        Sheet sheet = new Sheet();
        Arrays.stream(blocks).forEach(sheet::add);
        return sheet.toString();
    }
}
