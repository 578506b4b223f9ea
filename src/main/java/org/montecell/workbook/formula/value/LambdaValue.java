package org.montecell.workbook.formula.value;

/** A function as a value: what LAMBDA gives. */
public interface LambdaValue extends Operand {
    /** The wrong number of arguments gives #VALUE!. */
    Operand call(Operand... arguments);

    boolean takes(int arguments);
}
