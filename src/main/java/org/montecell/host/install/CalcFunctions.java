package org.montecell.host.install;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** The catalogue in the three forms that LibreOffice needs: a UNO interface, the same in Java, and help text. */
final class CalcFunctions {
    /** The interface, named as in {@code montecell.idl}. */
    static final String INTERFACE = "org/montecell/uno/XFunctions";

    /** A type in IDL and in a class file. Calc requires an argument that is a range, and lets an {@code any} be omitted. */
    private enum UnoType {
        RANGE("sequence< sequence< any > >", "[[Ljava/lang/Object;"),
        ANY("any", "Ljava/lang/Object;"),
        LIVE_RESULT("::com::sun::star::sheet::XVolatileResult", "Lcom/sun/star/sheet/XVolatileResult;");

        final String idl;
        final String descriptor;

        UnoType(String idl, String descriptor) {
            this.idl = idl;
            this.descriptor = descriptor;
        }

        static UnoType of(Field<?> parameter) {
            return parameter.isOptional() ? ANY : RANGE;
        }

        static UnoType resultOf(CellFunction function) {
            return function.cost() == CellFunction.Cost.VOLATILE ? LIVE_RESULT : RANGE;
        }
    }

    /** Calc fills a parameter of this type with the document's settings, which hold its date system, and hides it from the user. */
    private static final String DOCUMENT_IDL = "[in] ::com::sun::star::beans::XPropertySet document, ";

    private static final String DOCUMENT_DESCRIPTOR = "Lcom/sun/star/beans/XPropertySet;";

    private CalcFunctions() {}

    /** The interface's methods. Parameters are numbered, since a name such as {@code type} is a keyword of IDL. */
    static String idl() {
        return Catalogue.functions().stream()
                .map(function -> IntStream.range(0, function.parameters().size())
                        .mapToObj(
                                i -> "[in] " + UnoType.of(function.parameters().get(i)).idl + " a" + i)
                        .collect(Collectors.joining(
                                ", ",
                                UnoType.resultOf(function).idl + " " + function.name() + "("
                                        + (Catalogue.canUseDates(function) ? DOCUMENT_IDL : ""),
                                ");")))
                .collect(Collectors.joining("\n"));
    }

    static byte[] interfaceClass() {
        ClassWriter type = new ClassWriter(0);
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT;
        String[] parents = {"com/sun/star/uno/XInterface"};
        type.visit(Opcodes.V17, access | Opcodes.ACC_INTERFACE, INTERFACE, null, "java/lang/Object", parents);
        for (CellFunction function : Catalogue.functions()) {
            String descriptor = function.parameters().stream()
                    .map(parameter -> UnoType.of(parameter).descriptor)
                    .collect(Collectors.joining(
                            "",
                            "(" + (Catalogue.canUseDates(function) ? DOCUMENT_DESCRIPTOR : ""),
                            ")" + UnoType.resultOf(function).descriptor));
            type.visitMethod(access, function.name(), descriptor, null, null).visitEnd();
        }
        type.visitEnd();
        return type.toByteArray();
    }

    /** The nodes of {@code CalcAddIns.xcu}. */
    static String help() {
        return Catalogue.functions().stream().map(CalcFunctions::help).collect(Collectors.joining("\n"));
    }

    private static String help(CellFunction function) {
        StringBuilder parameters = new StringBuilder();
        for (int i = 0; i < function.parameters().size(); i++) {
            Field<?> parameter = function.parameters().get(i);
            parameters.append(node(
                    "a" + i,
                    english("DisplayName", parameter.name()) + english("Description", parameter.description())));
        }
        return node(
                function.name(),
                english("DisplayName", function.typedName())
                        + english("Description", function.summary())
                        + english("CompatibilityName", Catalogue.STORED_PREFIX + function.name())
                        + "<prop oor:name=\"Category\"><value>Add-In</value></prop>"
                        + "<node oor:name=\"Parameters\">" + parameters + "</node>");
    }

    private static String node(String name, String content) {
        return "<node oor:name=\"" + name + "\" oor:op=\"replace\">" + content + "</node>";
    }

    private static String english(String property, String text) {
        return "<prop oor:name=\"" + property + "\"><value xml:lang=\"en-US\">" + StringEscapeUtils.escapeXml10(text)
                + "</value></prop>";
    }
}
