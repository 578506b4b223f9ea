package org.montecell.host.libreoffice;

import com.sun.star.lang.XTypeProvider;
import com.sun.star.sheet.XVolatileResult;
import com.sun.star.uno.Type;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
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
                    : calculate(method.getName(), arguments);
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
    private Object[][] calculate(String function, Object[] arguments) {
        try {
            return server.call(function, arguments);
        } catch (IOException e) {
            liveResults.refreshSoon();
            throw new com.sun.star.uno.RuntimeException(String.valueOf(e.getMessage()));
        }
    }
}
