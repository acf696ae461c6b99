package org.focalis.probe;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.StandardProtocolFamily;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;

/** A Java agent that answers questions about the window on a socket file, so that the product needs no door for tests. */
public final class Agent {
    private Agent() {}

    public static void premain(String socket, Instrumentation runtime) {
        Thread.ofPlatform().daemon().name("probe").start(() -> {
            try {
                serve(socket, swt(runtime));
            } catch (IOException | ReflectiveOperationException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** SWT lives in a bundle, whose classes only its own loader sees. */
    private static ClassLoader swt(Instrumentation runtime) throws InterruptedException {
        while (true) {
            for (Class<?> loaded : runtime.getAllLoadedClasses()) {
                if (loaded.getName().equals("org.eclipse.swt.widgets.Shell")) {
                    return loaded.getClassLoader();
                }
            }
            Thread.sleep(100);
        }
    }

    private static void serve(String socket, ClassLoader swt) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader = new URLClassLoader(
                        new URL[] {
                            Agent.class.getProtectionDomain().getCodeSource().getLocation()
                        },
                        swt);
                ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                        .bind(UnixDomainSocketAddress.of(socket))) {
            Object inspector = loader.loadClass("org.focalis.probe.Inspector")
                    .getConstructor()
                    .newInstance();
            while (true) {
                try (SocketChannel client = server.accept()) {
                    String question =
                            new String(Channels.newInputStream(client).readAllBytes(), StandardCharsets.UTF_8);
                    String answer = (String) inspector
                            .getClass()
                            .getMethod("answer", String.class)
                            .invoke(inspector, question);
                    Channels.newOutputStream(client).write(answer.getBytes(StandardCharsets.UTF_8));
                }
            }
        }
    }
}
