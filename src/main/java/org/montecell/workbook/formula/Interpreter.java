package org.montecell.workbook.formula;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.SpreadsheetVersion;
import org.montecell.workbook.formula.builtin.Builtins;
import org.montecell.workbook.formula.call.ArrayMode;
import org.montecell.workbook.formula.call.Builtin;
import org.montecell.workbook.formula.call.Caller;
import org.montecell.workbook.formula.call.Deferred;
import org.montecell.workbook.formula.call.Signature;
import org.montecell.workbook.formula.syntax.FormulaNode;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.LambdaValue;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.SheetCells;
import org.montecell.workbook.formula.value.WorkbookDates;

/** Computes one formula, once. */
public final class Interpreter implements Caller {
    /** Of the tree, through names and lambdas. A lambda that calls itself takes a few levels each time. */
    public static final int MAX_DEPTH = 16_384;

    public static final int MAX_LAMBDA_CALLS = 5_000_000;

    /** How a file marks a function that is passed as a lambda, as in {@code BYROW(A1:C3,SUM)}. */
    private static final String AS_LAMBDA = "_xleta.";

    private final BookView book;
    private final Surroundings surroundings;
    private final Reference home;
    private final ReferenceResolver references;
    private final IdentityHashMap<BookView.Definition, Operand> names = new IdentityHashMap<>(2);
    private int depth;
    private int lambdaCalls;

    /** The formula is at {@code home}, as {@link Caller#cells} describes. */
    public Interpreter(BookView book, Surroundings surroundings, Reference home) {
        this.book = book;
        this.surroundings = surroundings;
        this.home = home;
        references = new ReferenceResolver(book, home);
    }

    /**
     * The formula's values, with 0 for a blank. Unless it is an {@code array} formula, there is one.
     *
     * @param rowShift how far it is from the cell for which the tree was written
     */
    public Cells run(FormulaNode formula, int rowShift, int columnShift, boolean array) {
        NameScope scope =
                new NameScope(null, rowShift, columnShift, home.sheet().index());
        ArrayMode mode = array ? ArrayMode.ARRAY : ArrayMode.OUTERMOST;
        Operand result = evaluate(formula, scope, mode, true);
        Cells cells = result instanceof LambdaValue ? Err.CALC : narrowed(result, mode);
        return ArrayValue.map(array ? cells : cells.at(0, 0), value -> value instanceof Empty ? Num.ZERO : value);
    }

    private Operand evaluate(FormulaNode node, NameScope scope, ArrayMode mode) {
        return evaluate(node, scope, mode, false);
    }

    private Operand evaluate(FormulaNode node, NameScope scope, ArrayMode mode, boolean whole) {
        if (node instanceof FormulaNode.Literal literal) {
            return literal.value();
        }
        if (node instanceof FormulaNode.Address address) {
            return references.address(address, scope.rowShift(), scope.columnShift());
        }
        NotComputed.unless(
                ++depth <= MAX_DEPTH, "its names or lambdas are circular, or nested beyond the limit of 16,384 levels");
        try {
            return compound(node, scope, mode, whole);
        } catch (ErrorSignal signal) {
            return signal.error();
        } finally {
            depth--;
        }
    }

    private Operand compound(FormulaNode node, NameScope scope, ArrayMode mode, boolean whole) {
        if (node instanceof FormulaNode.Chain chain) {
            return chain(chain, scope, mode, whole);
        }
        if (node instanceof FormulaNode.NamedCall call) {
            return call(call, scope, mode);
        }
        if (node instanceof FormulaNode.Unary unary) {
            return unary(unary.operator(), evaluate(unary.operand(), scope, mode), mode);
        }
        if (node instanceof FormulaNode.Identifier name) {
            return identifier(name, scope);
        }
        if (node instanceof FormulaNode.TableCells table) {
            return references.table(table);
        }
        if (node instanceof FormulaNode.Invocation call) {
            return invoke(evaluate(call.function(), scope, mode), call.arguments(), scope, mode);
        }
        throw new NotComputed("it refers to another workbook");
    }

    /** The operand where values are expected. */
    private Cells narrowed(Operand operand, ArrayMode mode) {
        return operand instanceof Reference range && range.size() > 1 && !mode.spreads()
                ? range.intersectedAt(home.area().top(), home.area().left())
                : Coercion.cells(operand);
    }

    private Operand chain(FormulaNode.Chain chain, NameScope scope, ArrayMode mode, boolean whole) {
        Operand result = evaluate(chain.operands().get(0), scope, mode);
        int count = chain.operators().size();
        for (int i = 0; i < count; i++) {
            FormulaNode.Infix operator = chain.operators().get(i);
            Operand next = evaluate(chain.operands().get(i + 1), scope, mode);
            result = operator.joinsReferences()
                    ? InfixOperators.onReferences(operator, result, next)
                    : InfixOperators.onValues(
                            operator, narrowed(result, mode), narrowed(next, mode), whole && i == count - 1, dates());
        }
        return result;
    }

    private Operand unary(FormulaNode.Affix operator, Operand operand, ArrayMode mode) {
        return switch (operator) {
            case PARENTHESES -> operand;
            case PLUS -> ArrayValue.map(narrowed(operand, mode), value -> value);
            case MINUS -> ArrayValue.map(narrowed(operand, mode), value -> Num.of(-Coercion.number(value, dates())));
            case PERCENT ->
                ArrayValue.map(narrowed(operand, mode), value -> Num.of(Coercion.number(value, dates()) / 100));
        };
    }

    private Operand identifier(FormulaNode.Identifier identifier, NameScope scope) {
        String name = identifier.name();
        boolean qualified = !identifier.sheet().isEmpty();
        Operand variable = qualified ? null : scope.find(name);
        if (variable != null) {
            return variable;
        }
        Optional<BookView.Definition> definition = book.definition(
                name, qualified ? references.sheet(identifier.sheet()).index() : scope.sheet());
        if (definition.isPresent()) {
            return defined(definition.get());
        }
        if (book.table(name).isPresent()) {
            return references.table(ReferenceResolver.wholeTable(name));
        }
        boolean marked = name.startsWith(AS_LAMBDA);
        Builtin function = Builtins.find(marked ? name.substring(AS_LAMBDA.length()) : name);
        if (function != null && marked) {
            return new BuiltinLambda(function);
        }
        if (function != null || name.startsWith("_xl") || surroundings.hasAddIn(name)) {
            throw new NotComputed("it uses " + Builtins.typedName(name) + " as a value");
        }
        return Err.NAME;
    }

    /** A name is always computed as an array. */
    private Operand defined(BookView.Definition definition) {
        Operand value = names.get(definition);
        if (value == null) {
            NameScope scope = new NameScope(
                    null, definition.shift(home).top(), definition.shift(home).left(), definition.sheet());
            value = evaluate(definition.formula(), scope, ArrayMode.ARRAY, true);
            names.put(definition, value);
        }
        return value;
    }

    private Operand call(FormulaNode.NamedCall call, NameScope scope, ArrayMode mode) {
        String name = call.name();
        Builtin function = Builtins.find(name);
        if (function != null) {
            return builtin(function, call.arguments(), scope, mode);
        }
        String typed = Builtins.typedName(name);
        if (typed.equalsIgnoreCase("LET") || typed.equalsIgnoreCase("LAMBDA")) {
            return typed.equalsIgnoreCase("LET") ? let(call.arguments(), scope, mode) : lambda(call.arguments(), scope);
        }
        if (surroundings.hasAddIn(name)) {
            return surroundings.callAddIn(
                    name,
                    call.arguments().stream()
                            .map(argument -> evaluate(argument, scope, Signature.Kind.RANGE.within(mode)))
                            .toList());
        }
        if (scope.find(name) == null && book.definition(name, scope.sheet()).isEmpty()) {
            throw new NotComputed("it calls " + typed + ", which is not available here");
        }
        Operand named = identifier(new FormulaNode.Identifier("", name), scope);
        // Excel keeps a name for each macro, and for each function that its version lacked.
        if (!(named instanceof LambdaValue) && scope.find(name) == null) {
            throw new NotComputed("it calls " + typed + ", which is not available here");
        }
        return invoke(named, call.arguments(), scope, mode);
    }

    private Operand builtin(Builtin function, List<FormulaNode> arguments, NameScope scope, ArrayMode mode) {
        if (!function.signature().takes(arguments.size())) {
            throw new NotComputed("it gives " + function.name() + " the wrong number of arguments");
        }
        Operand[] values = new Operand[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            Signature.Kind kind = function.signature().kind(i);
            ArrayMode inner = kind.within(mode);
            FormulaNode argument = arguments.get(i);
            if (kind == Signature.Kind.LAZY) {
                values[i] = (Deferred) () -> evaluate(argument, scope, inner);
            } else {
                Operand value = evaluate(argument, scope, inner);
                boolean single =
                        kind == Signature.Kind.CONDITION || (kind.isScalar() && kind != Signature.Kind.TOOLPAK);
                values[i] = single ? narrowed(value, inner) : value;
                if (value instanceof ArrayValue array && array.size() > 1) {
                    kind.requireSpreads(mode, argument instanceof FormulaNode.Literal);
                }
            }
        }
        return function.call(values, this, mode);
    }

    private Operand let(List<FormulaNode> arguments, NameScope outer, ArrayMode mode) {
        NotComputed.unless(
                arguments.size() >= 3 && arguments.size() % 2 == 1, "it gives LET the wrong number of arguments");
        NameScope scope = outer;
        for (int i = 0; i + 1 < arguments.size(); i += 2) {
            scope = scope.with(
                    variable(arguments.get(i)),
                    evaluate(arguments.get(i + 1), scope, Signature.Kind.ARRAY.within(mode)));
        }
        return evaluate(
                arguments.get(arguments.size() - 1),
                scope,
                mode == ArrayMode.ARRAY || mode == ArrayMode.FORCED ? mode : ArrayMode.DOUBTFUL);
    }

    private Operand lambda(List<FormulaNode> arguments, NameScope scope) {
        NotComputed.unless(!arguments.isEmpty(), "it gives LAMBDA no arguments");
        int last = arguments.size() - 1;
        return new Closure(
                arguments.subList(0, last).stream().map(Interpreter::variable).toList(), arguments.get(last), scope);
    }

    private static String variable(FormulaNode node) {
        if (node instanceof FormulaNode.Identifier name && name.sheet().isEmpty()) {
            return name.name();
        }
        throw new NotComputed("it gives LET or LAMBDA a variable that is not a name");
    }

    private Operand invoke(Operand function, List<FormulaNode> arguments, NameScope scope, ArrayMode mode) {
        if (function instanceof LambdaValue lambda) {
            ArrayMode inner = Signature.Kind.ARRAY.within(mode);
            return lambda.call(arguments.stream()
                    .map(argument -> evaluate(argument, scope, inner))
                    .toArray(Operand[]::new));
        }
        NotComputed.unless(!(function instanceof Reference), "it calls a cell as a function");
        return function instanceof Err ? function : Err.VALUE;
    }

    @Override
    public WorkbookDates dates() {
        return book.dates();
    }

    @Override
    public SpreadsheetVersion limits() {
        return book.limits();
    }

    @Override
    public Reference cells() {
        return home;
    }

    @Override
    public int sheetCount() {
        return book.sheets().size();
    }

    @Override
    public Optional<SheetCells> sheet(String name) {
        return book.sheet(name);
    }

    @Override
    public double now(String function) {
        return surroundings.now(function);
    }

    @Override
    public double random(String function) {
        return surroundings.random(function);
    }

    @Override
    public Operand resolve(String reference) {
        return references.text(reference);
    }

    /** A LAMBDA, with the variables around it. */
    private final class Closure implements LambdaValue {
        private final List<String> parameters;
        private final int required;
        private final FormulaNode body;
        private final NameScope scope;

        Closure(List<String> parameters, FormulaNode body, NameScope scope) {
            this.parameters = parameters;
            this.body = body;
            this.scope = scope;
            required = (int) parameters.stream()
                    .filter(name -> !NameScope.isOptional(name))
                    .count();
        }

        @Override
        public boolean takes(int arguments) {
            return arguments >= required && arguments <= parameters.size();
        }

        @Override
        public Operand call(Operand... arguments) {
            NotComputed.unless(++lambdaCalls <= MAX_LAMBDA_CALLS, "it is over the limit of 5 million calls of lambdas");
            NameScope inner = scope;
            for (int i = 0; i < parameters.size(); i++) {
                inner = inner.with(parameters.get(i), i < arguments.length ? arguments[i] : Empty.OMITTED);
            }
            return takes(arguments.length) ? evaluate(body, inner, ArrayMode.ARRAY) : Err.VALUE;
        }
    }

    /** One of Excel's functions, passed as a value. */
    private final class BuiltinLambda implements LambdaValue {
        private final Builtin function;

        BuiltinLambda(Builtin function) {
            this.function = function;
        }

        @Override
        public boolean takes(int arguments) {
            return function.signature().takes(arguments);
        }

        @Override
        public Operand call(Operand... arguments) {
            return takes(arguments.length) ? function.call(arguments, Interpreter.this, ArrayMode.ARRAY) : Err.VALUE;
        }
    }
}
