package org.durata.workflows.driver;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import org.durata.workflows.remote.Call;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Answers the calls of the test process until it hangs up. */
public final class DriverApplication implements IApplication {

    @Override
    public Object start(IApplicationContext context) throws Exception {
        KnimeWorkbench workbench = new KnimeWorkbench();
        int port = Integer.getInteger("durata.driver.port");
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setTcpNoDelay(true);
            var replies = new ObjectOutputStream(new BufferedOutputStream(socket.getOutputStream()));
            replies.flush();
            var calls = new ObjectInputStream(new BufferedInputStream(socket.getInputStream()));
            while (true) {
                replies.writeObject(answer(workbench, (Call) calls.readObject()));
                replies.reset();
                replies.flush();
            }
        } catch (EOFException hungUp) {
            return EXIT_OK;
        }
    }

    private static Call.Reply answer(KnimeWorkbench workbench, Call call) throws IllegalAccessException {
        Method method = Arrays.stream(KnimeWorkbench.class.getMethods())
                .filter(candidate -> candidate.getName().equals(call.method()))
                .findFirst()
                .orElseThrow();
        try {
            return new Call.Reply(method.invoke(workbench, call.arguments()), null);
        } catch (InvocationTargetException e) {
            var trace = new StringWriter();
            e.getCause().printStackTrace(new PrintWriter(trace));
            return new Call.Reply(null, trace.toString());
        }
    }

    @Override
    public void stop() {
        // The application ends with its connection.
    }
}
