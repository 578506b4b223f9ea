package org.montecell.host.libreoffice;

import com.sun.star.beans.XPropertySet;
import com.sun.star.lang.XTypeProvider;
import com.sun.star.sheet.XVolatileResult;
import com.sun.star.uno.Type;
import com.sun.star.util.Date;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The service {@code MC}. Calc wants a method for each function, so a proxy implements their generated interface. */
final class AddIn implements InvocationHandler {
    private static final String FUNCTIONS = "org.montecell.uno.XFunctions";

    private final Class<?> functions;
    private final ServerClient server;
    private final LiveResults liveResults;

    private AddIn(Class<?> functions, ServerClient server) {
        this.functions = functions;
        this.server = server;
        liveResults = new LiveResults(server);
    }

    static Object create() {
        try {
            Class<?> functions = Class.forName(FUNCTIONS);
            return Proxy.newProxyInstance(
                    functions.getClassLoader(),
                    new Class<?>[] {functions, XTypeProvider.class},
                    new AddIn(functions, new ServerClient(LocalServer.ofExtension())));
        } catch (ClassNotFoundException | IOException e) {
            throw new IllegalStateException("the Montecell extension is incomplete", e);
        }
    }

    @Override
    public Object invoke(Object proxy, Method method, Object @Nullable [] given) {
        Object[] arguments = given == null ? new Object[0] : given;
        if (method.getDeclaringClass() == functions) {
            return method.getReturnType() == XVolatileResult.class
                    ? liveResults.of(method.getName(), arguments)
                    : calculate(method, arguments);
        }
        return switch (method.getName()) {
            case "getTypes" -> new Type[] {new Type(functions), new Type(XTypeProvider.class)};
            case "getImplementationId" -> new byte[0];
            case "hashCode" -> System.identityHashCode(proxy);
            case "equals" -> proxy == arguments[0];
            default -> AddIn.class.getName();
        };
    }

    /** Calc shows an exception as #VALUE! and drops its message, which is left for {@code MC.ERRORS}. */
    private Object[][] calculate(Method function, Object[] arguments) {
        try {
            return arguments.length > 0 && function.getParameterTypes()[0] == XPropertySet.class
                    ? server.call(
                            function.getName(),
                            Arrays.copyOfRange(arguments, 1, arguments.length),
                            isFrom1904((XPropertySet) arguments[0]))
                    : server.call(function.getName(), arguments, false);
        } catch (IOException e) {
            liveResults.refreshSoon();
            throw new com.sun.star.uno.RuntimeException(String.valueOf(e.getMessage()));
        }
    }

    /** The 1900 system's day 0 is 30 December 1899. Any other is refused as 1904's is. */
    private static boolean isFrom1904(@Nullable XPropertySet document) throws IOException {
        try {
            return document != null && document.getPropertyValue("NullDate") instanceof Date zero && zero.Year != 1899;
        } catch (com.sun.star.uno.Exception e) {
            throw new IOException("Calc did not give the document's date system", e);
        }
    }
}
