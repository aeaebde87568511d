package io.faircap.cli;

/** The {@code faircap} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("picocli.disable.closures", "true");
        WarmUp.groovy();
        HeapWatch.start(System.err);
        WarmUp.engineFor(arguments);
        Streams streams = Streams.ofProcess();
        int status = Commands.run(streams, arguments);
        streams.out().flush();
        streams.err().flush();
        System.exit(status);
    }
}
