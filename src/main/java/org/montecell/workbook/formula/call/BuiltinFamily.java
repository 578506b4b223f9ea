package org.montecell.workbook.formula.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Text;

/** Collects the functions of one family. Several names, parted by spaces, may share a definition. */
public final class BuiltinFamily {
    private final String title;
    private final List<Builtin> functions = new ArrayList<>();

    public BuiltinFamily(String title) {
        this.title = title;
    }

    /** The signature is written as {@link Signature} describes. */
    public void add(String names, String signature, Function<Args, Operand> body) {
        Signature parameters = Signature.of(signature);
        Pattern.compile(" ")
                .splitAsStream(names)
                .forEach(name -> functions.add(new Builtin(name, title, parameters, body)));
    }

    /** A result that is not finite is #NUM!. */
    public void number(String names, String signature, ToDoubleFunction<Args> body) {
        add(names, signature, args -> Num.of(body.applyAsDouble(args)));
    }

    /** A function of one number. */
    public void unary(String names, DoubleUnaryOperator body) {
        number(names, "n", args -> body.applyAsDouble(args.number(0)));
    }

    public void text(String names, String signature, Function<Args, String> body) {
        add(names, signature, args -> Text.of(body.apply(args)));
    }

    public void logical(String names, String signature, Predicate<Args> body) {
        add(names, signature, args -> Bool.of(body.test(args)));
    }

    public List<Builtin> functions() {
        return List.copyOf(functions);
    }
}
