package org.montecell.host.com;

import java.util.Set;
import java.util.stream.Collectors;

/** Names and text as VBA source spells them. */
final class VbaText {
    /** VBA's reserved identifiers, and the words of its statements that some Basics reserve too. */
    private static final Set<String> RESERVED = Set.of("""
            abs access addressof alias and any append array as attribute base binary boolean byref byte byval call case \
            cbool cbyte ccur cdate cdbl cdec cdecl cint circle clng clnglng clngptr close compare const csng cstr \
            currency cvar cverr date debug decimal declare defbool defbyte defcur defdate defdbl defdec defint deflng \
            deflnglng deflngptr defobj defsng defstr defvar dim do doevents double each else elseif empty end endif \
            enum eqv erase error event exit explicit false fix for friend function get global gosub goto if imp \
            implements in input inputb int integer is lbound len lenb let lib like line lineinput local lock long \
            longlong longptr loop lset me mod name new next not nothing null object on open option optional or output \
            paramarray preserve print private property pset public put raiseevent random read redim rem resume return \
            rset scale seek select set sgn shared single spc static step stop string sub system tab text then to true \
            type typeof ubound unlock until variant wend while width with withevents write xor""".split(" "));

    private VbaText() {}

    /** A parameter's name. A reserved word gains an underscore, as {@code option_}. */
    static String identifier(String name) {
        return RESERVED.contains(name) ? name + "_" : name;
    }

    /** An ASCII expression for any text. */
    static String literal(String text) {
        return text.chars()
                .mapToObj(next -> next == '"'
                        ? "\"\""
                        : next >= ' ' && next <= '~' ? Character.toString(next) : "\" & ChrW(" + next + ") & \"")
                .collect(Collectors.joining("", "\"", "\""));
    }

    /** A single literal, where no expression is allowed. What is not ASCII becomes a space. */
    static String plainLiteral(String text) {
        return literal(text.replaceAll("[^ -~]", " "));
    }
}
